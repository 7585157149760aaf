package dev.rampline.app.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.print.FigureColumn.Content;
import dev.rampline.app.testing.Site;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Storage;
import dev.rampline.model.internal.PowerScale;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  @ParameterizedTest
  @CsvSource({
    "1036, 1036.0 MW",
    "2.5, 2.50 MW",
    "0.3, 300.0 kW",
    "0.00039, 0.390 kW",
    "0.00002, 20.0 W",
    "0, 0.0 MW"
  })
  void powerGetsTheUnitThatShowsIt(double mw, String text) {
    PowerFormat power = PowerFormat.upTo(mw, 1);

    assertThat(power.format(mw) + " " + power.measure("MW")).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.10362 | 0.103620",
        "1.0362e-6 | 0.0000010362",
        "-1e-8 | 0.00",
        "-0.0 | 0.00",
        "41093.2 | 41093.20",
        "-1.5e12 | -1,500,000,000,000"
      })
  void aTotalIsReadableAtAnySize(double total, String text) {
    assertThat(TotalsTable.precise(total)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "unserved energy, MW",
    "output while out of service above its maximum, MW",
    "missing reserve, MW",
    "surplus heat, MWth",
    "final charge below its target, MWh",
    "volume below its minimum, volume units",
    "time on below its minimum, h",
    "off while it must run, ''"
  })
  void aShortfallHasTheMeasureOfItsLimit(String what, String measure) {
    assertThat(ShortfallAmount.measure(what)).isEqualTo(measure);
  }

  @Test
  void neitherASpikeNorNoiseSetsAColumnsDigits() {
    assertThat(Digits.ofColumn(-1e-8, 3e-9).format(-1e-8)).isEqualTo("0.00");
    assertThat(Digits.ofColumn(0, 1e-13, 1e-13, 0.0421, 0.05, 10_000).format(0.0421))
        .isEqualTo("0.0421");
  }

  @Test
  void aGrowingTableRepeatsItsHeadingsOnlyForANewColumn() {
    StringWriter text = new StringWriter();
    List<FigureColumn<Double>> columns =
        List.of(
            FigureColumn.of("load", Content.POWER, mw -> mw),
            FigureColumn.powerIfAny("unserved", mw -> Math.max(0, mw - 100)));
    GrowingTable<Double> table =
        new GrowingTable<>("t", columns, 120, power -> power.measure("MW"), new PrintWriter(text));

    List.of(9.0, 90.0, 120.0, 50.0).forEach(mw -> table.print("r", mw, ""));

    assertThat(text.toString().lines().filter(line -> line.matches("\\w.*")))
        .map(line -> line.replaceAll(" +", " "))
        .containsExactly(
            "MW", "t load", "r 9.0", "r 90.0", "t load unserved", "r 120.0 20.0", "r 50.0 0.0");
  }

  @Test
  void chargingShowsWhereASumWouldHideItAndTheClearingPriceLeads() {
    Case system = Case.builder("stores").add(store("A"), store("B")).build();
    Interval swap =
        Interval.builder().powerMw(Map.of("A", 30.0, "B", -20.0)).price(1).clearingPrice(7).build();
    IntervalBalance row =
        new IntervalBalance(swap, 10, 0, 0, 5, 5, Switching.NONE, ReserveBalance.NONE, List.of());

    FigureLayout<IntervalBalance> layout =
        new FigureLayout<>(
            DispatchColumns.of(system, UnitGroup.of(system, 1), false), List.of(row), 0);

    assertThat(layout.titles())
        .containsExactly("load", "storage", "charging", "curtailed", "clearing price");
    assertThat(layout.cells(row)).containsExactly("10.0", "30.0", "-20.0", "5.0", "7.00");
  }

  @Test
  void exportsShowWhereADaysMeanWouldHideThem() {
    Problem problem = Problem.of(Site.CASE);
    List<Interval> plan = new Dispatcher().solve(Site.CASE).intervals();
    List<IntervalBalance> day =
        IntStream.range(0, 3).mapToObj(t -> IntervalBalance.of(problem, plan, t)).toList();
    FigureLayout<List<IntervalBalance>> layout =
        new FigureLayout<>(
            DispatchColumns.of(Site.CASE, UnitGroup.of(Site.CASE, 10), true).stream()
                .map(column -> column.<List<IntervalBalance>>averagedOver(rows -> rows))
                .toList(),
            List.of(day),
            0);

    assertThat(layout.titles()).startsWith("load", "engine", "<i>grid", "pump", "exports");
    assertThat(layout.cells(day)).startsWith("1.00", "5.00", "1.00", "-1.00", "-4.00");
  }

  @Test
  void anExceededBudgetHasItsOwnMeasure() {
    Shortfall overrun = new Shortfall(1, "co2", BudgetRules.EXCEEDED, 0.5);

    assertThat(ShortfallAmount.cells(overrun, BuiltInCases.named("utility"), PowerScale.KILO))
        .containsExactly("0.5000", "t");
  }

  private static Storage store(String id) {
    return new Storage(id, -50, 50, null, 0, 0, null, 1, 1, 0, null);
  }
}
