package dev.rampline.app.command.offline;

import dev.rampline.app.print.Digits;
import dev.rampline.app.print.DispatchColumns;
import dev.rampline.app.print.FigureLayout;
import dev.rampline.app.print.HeatColumns;
import dev.rampline.app.print.IntervalBalance;
import dev.rampline.app.print.PowerFormat;
import dev.rampline.app.print.PricedTrade;
import dev.rampline.app.print.ReserveBalance;
import dev.rampline.app.print.ShownPrice;
import dev.rampline.app.print.Switching;
import dev.rampline.app.print.TextTable;
import dev.rampline.app.print.UnitGroup;
import dev.rampline.evaluation.ReserveRules;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Unit;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schedule's decisions as a table that fits a terminal. */
final class ScheduleTable {
  private static final int MAX_UNIT_COLUMNS = 14;

  /** A single interval's table has room for more digits. */
  private static final int DECIMALS_BY_UNIT = 3;

  private ScheduleTable() {}

  /** A row per unit for a single interval; else a row per interval, by unit or by kind of unit. */
  static void print(Problem problem, Schedule schedule, PrintWriter out) {
    Case system = problem.system();
    List<IntervalBalance> rows =
        IntStream.range(0, schedule.intervals().size())
            .mapToObj(t -> IntervalBalance.of(problem, schedule.intervals(), t))
            .toList();
    FigureLayout<IntervalBalance> layout =
        new FigureLayout<>(
            DispatchColumns.of(system, UnitGroup.of(system, MAX_UNIT_COLUMNS), false), rows, 0);
    if (rows.size() == 1) {
      byUnit(system, rows.get(0), layout.power().withDecimals(DECIMALS_BY_UNIT)).print(out);
      return;
    }
    boolean fits = system.powerUnits().size() <= MAX_UNIT_COLUMNS;
    out.println(
        "Power in "
            + DispatchColumns.measures(system, layout.power())
            + (fits ? "" : ", by kind of unit; --json gives each unit"));
    byInterval(layout, rows).print(out);
    if (system.fleet().anyMakesHeat()) {
      printHeat(system, rows, out);
    }
  }

  private static void printHeat(Case system, List<IntervalBalance> rows, PrintWriter out) {
    FigureLayout<IntervalBalance> layout =
        new FigureLayout<>(
            HeatColumns.of(system, UnitGroup.ofHeat(system, MAX_UNIT_COLUMNS)), rows, 0);
    out.println();
    out.println("Heat in " + layout.power().measure("MWth"));
    byInterval(layout, rows).print(out);
  }

  private static TextTable byInterval(
      FigureLayout<IntervalBalance> layout, List<IntervalBalance> rows) {
    TextTable table = new TextTable();
    table.add(led("interval", layout.titles()));
    for (int t = 0; t < rows.size(); t++) {
      table.add(led(Integer.toString(t + 1), layout.cells(rows.get(t))));
    }
    return table;
  }

  private static TextTable byUnit(Case system, IntervalBalance row, PowerFormat power) {
    Interval interval = row.decided();
    boolean heats = !interval.heatMwth().isEmpty();
    TextTable table = new TextTable();
    table.add("unit", power.measure("MW"), heats ? power.measure("MWth") : "");
    for (Unit unit : system.units()) {
      table.add(
          unit.id(),
          Switching.isOff(unit.id(), interval)
              ? FigureLayout.OFF
              : cell(interval.powerMw().get(unit.id()), power::format),
          cell(interval.heatMwth().get(unit.id()), power::format));
    }
    addIfAny(table, "losses", row.lossMw(), 0, power);
    addIfAny(table, "unserved", interval.unservedMw(), interval.unservedMwth(), power);
    addIfAny(table, "surplus", interval.surplusMw(), interval.surplusMwth(), power);
    table.add("load", power.format(row.loadMw()), heats ? power.format(row.heatDemandMwth()) : "");
    addIfAny(table, "curtailed", row.curtailedMw(), 0, power);
    Digits prices = Digits.of(ShownPrice.of(interval.clearingPrice()), 3, DECIMALS_BY_UNIT);
    String clearing = prices.format(interval.clearingPrice());
    String marginal = prices.format(interval.price());
    table.add("clearing price per MWh", clearing, cell(interval.heatPrice(), prices::format));
    if (!marginal.equals(clearing)) {
      table.add("price of one more MWh", marginal);
    }
    for (PricedTrade trade : row.trades()) {
      table.add(trade.connection() + " buys at", prices.format(trade.buyingPrice()));
      table.add(trade.connection() + " sells at", prices.format(trade.sellingPrice()));
    }
    if (ReserveBalance.isNeededIn(system)) {
      table.add("reserve held", power.format(row.reserve().heldMw()));
      table.add("reserve needed", power.format(row.reserve().needMw()));
      addIfAny(table, ReserveRules.MISSING, interval.reserveShortMw(), 0, power);
      table.add("reserve price per MWh", cell(interval.reservePrice(), prices::format));
    }
    return table;
  }

  private static void addIfAny(
      TextTable table, String name, double mw, double mwth, PowerFormat power) {
    if (power.shows(mw) || power.shows(mwth)) {
      table.add(name, power.format(mw), power.shows(mwth) ? power.format(mwth) : "");
    }
  }

  private static List<String> led(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static String cell(@Nullable Double value, DoubleFunction<String> format) {
    return value == null ? "" : format.apply(value);
  }
}
