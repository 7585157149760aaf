package dev.rampline.evaluation;

import dev.rampline.model.Chp;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Thermal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a thermal or CHP unit may run. Solvers share these rules with the evaluator. Not API. */
public final class AllowedOutputs {
  private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private AllowedOutputs() {}

  /** The closed ranges, ascending, that the unit's limits, zones and highest cap leave. */
  public static List<Range> of(Problem problem, Generator unit) {
    return under(unit, GeneratorCaps.highestMw(problem, unit));
  }

  static List<Range> under(Generator unit, double capMw) {
    double from = unit.minMw();
    double top = Math.max(leastMw(unit), Math.min(unit.maxMw(), capMw));
    List<Range> allowed = new ArrayList<>();
    for (Range zone : zones(unit)) {
      if (zone.min() >= from && zone.min() < top) {
        allowed.add(new Range(from, zone.min()));
      }
      if (zone.min() < top) {
        from = Math.max(from, zone.max());
      }
    }
    if (from <= top) {
      allowed.add(new Range(from, top));
    }
    return allowed;
  }

  /**
   * The outputs that the ramp limit permits in the first interval. Where none of them is allowed,
   * the range stretches to the allowed output nearest to {@code initialMw}, the lower one on a tie.
   * A unit that is off has no such limit, as {@link CommitmentLimits#startMw} holds instead.
   */
  public static Range firstReach(Problem problem, Generator unit) {
    Double initialMw = unit.ramp().initialMw();
    if (initialMw == null || !unit.isInitiallyOn()) {
      return ANY;
    }
    return stretchedReach(problem, unit, initialMw, 0);
  }

  /**
   * The same for an interval in which the unit returns to service, and so ramps from 0. For a unit
   * with commitment that is a start, so again there is no limit here.
   */
  public static Range returnReach(Problem problem, Generator unit, int t) {
    return unit.commitment() == null ? stretchedReach(problem, unit, 0, t) : ANY;
  }

  /** Whichever of those two holds; null where the unit ramps from the interval before. */
  public static @Nullable Range givenReach(Problem problem, Generator unit, int t) {
    if (t == 0) {
      return firstReach(problem, unit);
    }
    return problem.series().isAvailable(unit.id(), t - 1) ? null : returnReach(problem, unit, t);
  }

  private static Range stretchedReach(Problem problem, Generator unit, double initialMw, int t) {
    Range reach = reach(unit, initialMw, problem.hours(t));
    double nearest = Double.NaN;
    for (Range allowed : under(unit, problem.capMw(unit.id(), t))) {
      if (allowed.min() <= reach.max() && allowed.max() >= reach.min()) {
        return reach;
      }
      double edge = allowed.max() < initialMw ? allowed.max() : allowed.min();
      if (Double.isNaN(nearest) || Math.abs(edge - initialMw) < Math.abs(nearest - initialMw)) {
        nearest = edge;
      }
    }
    return Double.isNaN(nearest)
        ? reach
        : new Range(Math.min(reach.min(), nearest), Math.max(reach.max(), nearest));
  }

  /** The unit's minimum or, if zones cover that, the first output above them. */
  public static double leastMw(Generator unit) {
    double least = unit.minMw();
    for (Range zone : zones(unit)) {
      least = zone.min() < least ? Math.max(least, zone.max()) : least;
    }
    return least;
  }

  /** The outputs within one ramp of another. */
  public static Range reach(Generator unit, double fromMw, double hours) {
    return new Range(
        fromMw - hours * unit.ramp().downMwPerHour(), fromMw + hours * unit.ramp().upMwPerHour());
  }

  /**
   * The distance from a point to the unit's region, which is 0 inside it (by the even-odd rule).
   */
  public static double distanceOutside(Chp unit, double mw, double mwth) {
    List<Chp.Point> corners = unit.region();
    boolean inside = false;
    double nearestSquared = Double.POSITIVE_INFINITY;
    Chp.Point a = corners.get(corners.size() - 1);
    for (Chp.Point b : corners) {
      double dx = b.mw() - a.mw();
      double dy = b.mwth() - a.mwth();
      double px = mw - a.mw();
      double py = mwth - a.mwth();
      if ((a.mwth() > mwth) != (b.mwth() > mwth) && px < py * dx / dy) {
        inside = !inside;
      }
      double lengthSquared = dx * dx + dy * dy;
      double along =
          lengthSquared == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / lengthSquared));
      nearestSquared =
          Math.min(nearestSquared, Math.pow(px - along * dx, 2) + Math.pow(py - along * dy, 2));
      a = b;
    }
    return inside ? 0 : Math.sqrt(nearestSquared);
  }

  /** Ascending. */
  private static List<Range> zones(Generator unit) {
    List<Range> zones = unit instanceof Thermal thermal ? thermal.prohibitedZones() : List.of();
    return zones.size() > 1
        ? zones.stream().sorted(Comparator.comparingDouble(Range::min)).toList()
        : zones;
  }
}
