package dev.rampline.rolling.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.Gauge;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Input;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.UnitReport;
import java.util.List;

/** Refuses numbers so large for their system that they must be in another unit, such as kW. */
final class Plausibility {
  /** A unit can be past its limit, and a fleet short of its load, but not by this much. */
  private static final double MOST_TIMES_A_LIMIT = 2;

  private static final double MOST_TIMES_THE_FLEET = 10;

  private Plausibility() {}

  static void require(UnitReport report, Case system) {
    Unit unit = system.fleet().get(report.unit());
    UnitKind<Unit> kind = UnitKinds.of(unit);
    for (Gauge gauge : kind.gauges(kind.resume(unit, report.readings(), system.hours()))) {
      Double value = report.readings().get(gauge.piece());
      double limit = Math.max(gauge.limits().max(), -gauge.limits().min());
      if (value != null && limit > 0 && Math.abs(value) > MOST_TIMES_A_LIMIT * limit) {
        Carried.Meter meter = requireNonNull(gauge.piece().meter());
        throw new BadInputException(
            meter.field()
                + " ("
                + Words.number(value)
                + ") is over twice the limit of unit "
                + Words.quoted(unit.id())
                + ", "
                + Words.amount(limit)
                + "; is it in "
                + meter.mistakenUnit()
                + "?");
      }
    }
  }

  /** For a forecast of a demand, and one of the feeds that it reports for. */
  static void require(ForecastIssue issue, Feed feed, Case system) {
    Input input = feed.quantity().input();
    List<Unit> units =
        feed.source() == null ? system.units() : List.of(system.fleet().get(feed.source()));
    double most =
        units.stream().mapToDouble(unit -> Math.abs(UnitKinds.of(unit).mostOf(unit, input))).sum();
    for (int i = 0; most > 0 && i < issue.values().size(); i++) {
      double value = issue.values().get(i);
      if (Math.abs(value) > MOST_TIMES_THE_FLEET * most) {
        throw new BadInputException(
            "values["
                + i
                + "] ("
                + Words.number(value)
                + ") is over ten times the "
                + Words.amount(most)
                + " "
                + input.measure()
                + " that "
                + requireNonNullElse(feed.source(), "the fleet")
                + " can give; is it in kW?");
      }
    }
  }
}
