package dev.rampline.app.command.offline;

import dev.rampline.app.print.TextTable;
import dev.rampline.app.print.UnitGroup;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A schedule's decisions as a table that fits a terminal. */
final class ScheduleTable {
  private static final int MAX_UNIT_COLUMNS = 14;

  private ScheduleTable() {}

  /** A row per unit for a single interval; else a row per interval, by unit or by kind of unit. */
  static void print(Problem problem, Schedule schedule, PrintWriter out) {
    Case system = problem.system();
    List<Interval> intervals = schedule.intervals();
    if (intervals.size() == 1) {
      byUnit(system, intervals.get(0)).print(out);
      return;
    }
    boolean fits = system.powerUnits().size() <= MAX_UNIT_COLUMNS;
    out.println(fits ? "Power in MW" : "Power in MW by kind of unit; --json gives each unit");
    byInterval(problem, intervals, UnitGroup.of(system, MAX_UNIT_COLUMNS)).print(out);
  }

  private static TextTable byUnit(Case system, Interval interval) {
    TextTable table = new TextTable();
    table.add("unit", "MW", interval.heatMwth().isEmpty() ? "" : "MWth");
    for (Unit unit : system.units()) {
      table.add(
          unit.id(),
          cell(interval.powerMw().get(unit.id())),
          cell(interval.heatMwth().get(unit.id())));
    }
    table.add("price", cell(interval.price()), cell(interval.heatPrice()));
    return table;
  }

  private static TextTable byInterval(
      Problem problem, List<Interval> intervals, List<UnitGroup> groups) {
    Map<String, IntToDoubleFunction> totals = totals(problem.series(), intervals);
    List<String> header = new ArrayList<>(List.of("interval", "load"));
    groups.forEach(group -> header.add(group.title()));
    header.addAll(totals.keySet());
    TextTable table = new TextTable();
    table.add(header);
    for (int t = 0; t < intervals.size(); t++) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  Integer.toString(t + 1), TextTable.figure(problem.series().load().get(t), 1)));
      for (UnitGroup group : groups) {
        row.add(TextTable.figure(group.sum(intervals.get(t).powerMw()), 1));
      }
      for (IntToDoubleFunction total : totals.values()) {
        row.add(TextTable.figure(total.applyAsDouble(t), 2));
      }
      table.add(row);
    }
    return table;
  }

  private static Map<String, IntToDoubleFunction> totals(Series series, List<Interval> intervals) {
    Map<String, IntToDoubleFunction> totals = new LinkedHashMap<>();
    if (intervals.stream().anyMatch(interval -> interval.unservedMw() > 0)) {
      totals.put("unserved", t -> intervals.get(t).unservedMw());
    }
    if (intervals.stream().anyMatch(interval -> interval.surplusMw() > 0)) {
      totals.put("surplus", t -> intervals.get(t).surplusMw());
    }
    totals.put("price", t -> intervals.get(t).price());
    if (!series.heatDemand().isEmpty()) {
      totals.put("heat MWth", series.heatDemand()::get);
      totals.put("heat price", t -> Objects.requireNonNullElse(intervals.get(t).heatPrice(), 0.0));
    }
    return totals;
  }

  private static String cell(@Nullable Double value) {
    return value == null ? "" : TextTable.figure(value, 3);
  }
}
