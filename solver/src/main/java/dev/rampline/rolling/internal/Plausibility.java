package dev.rampline.rolling.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Series;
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
import java.util.Arrays;
import java.util.List;

/** Refuses numbers so large for their system that they must be in another unit, such as kW. */
final class Plausibility {
  /** A unit can be past its limit, and a fleet short of its load, but not by this much. */
  private static final double MOST_TIMES_A_LIMIT = 2;

  private static final double MOST_TIMES_THE_FLEET = 10;

  /** Where the size of some plants is not known. It is still well short of a thousand. */
  private static final double MOST_TIMES_A_PART = 100;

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
    Input demand = input == Input.RESERVE ? Input.LOAD : input;
    List<Unit> units =
        feed.source() == null ? system.units() : List.of(system.fleet().get(feed.source()));
    double[] sizes = units.stream().mapToDouble(unit -> sizeOf(unit, demand, system)).toArray();
    double most = Arrays.stream(sizes).filter(size -> !Double.isNaN(size)).sum();
    boolean partlyKnown = Arrays.stream(sizes).anyMatch(Double::isNaN);
    double limit = most * (partlyKnown ? MOST_TIMES_A_PART : MOST_TIMES_THE_FLEET);
    for (int i = 0; most > 0 && i < issue.values().size(); i++) {
      double value = issue.values().get(i);
      if (Math.abs(value) > limit) {
        throw new BadInputException(
            "values[%s] (%s) is over %s times the %s %s that %s can give; is it in kW?"
                .formatted(
                    i,
                    Words.number(value),
                    partlyKnown ? "a hundred" : "ten",
                    Words.amount(most),
                    input.measure(),
                    partlyKnown
                        ? "the units of known size"
                        : requireNonNullElse(feed.source(), "the fleet")));
      }
    }
  }

  /** A plant that is forecast in MW has no rating, so its series' peak stands in; NaN if none. */
  private static double sizeOf(Unit unit, Input demand, Case system) {
    UnitKind<Unit> kind = UnitKinds.of(unit);
    if (demand != Input.LOAD || !kind.inputs().contains(Input.GENERATION)) {
      return Math.abs(kind.mostOf(unit, demand));
    }
    Series series = system.series();
    List<Double> usualMw =
        series == null ? List.of() : Input.GENERATION.valuesIn(series, unit.id());
    return usualMw.stream().mapToDouble(mw -> mw).filter(mw -> mw > 0).max().orElse(Double.NaN);
  }
}
