package dev.rampline.evaluation;

import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import java.util.Arrays;
import java.util.List;

/** What derates that change by interval ask of a unit that has to ramp to them. Not API. */
public final class GeneratorCaps {
  /** A ramp that ends this near a zone's far edge, as a share of it, has crossed the zone. */
  private static final double ROUNDING = 1e-12;

  private GeneratorCaps() {}

  /**
   * By interval, the most that the unit may give: its cap or, if that is out of reach, the lowest
   * output that it can have ramped down to.
   */
  static double[] binding(Problem problem, Generator unit) {
    double[] capsMw = new double[problem.series().length()];
    if (!changesFor(problem, unit)) {
      Arrays.fill(capsMw, Math.max(AllowedOutputs.leastMw(unit), problem.capMw(unit.id())));
      return capsMw;
    }
    List<Range> allowed = AllowedOutputs.under(unit, Double.POSITIVE_INFINITY);
    double fromMw = AllowedOutputs.firstReach(problem, unit).min();
    for (int t = 0; t < capsMw.length; t++) {
      double lowestMw = atOrAbove(allowed, fromMw);
      capsMw[t] = Math.max(lowestMw, problem.capMw(unit.id(), t));
      fromMw =
          problem.series().isAvailable(unit.id(), t)
              ? lowestMw - downMw(problem, unit)
              : lowestAfterOutage(problem, unit, t + 1);
    }
    return capsMw;
  }

  /**
   * By interval, the highest allowed output from which every later cap can still be kept. From any
   * allowed output at or below one of these, a ramp reaches one at or below the next.
   */
  public static double[] ceilingsMw(Problem problem, Generator unit) {
    List<Range> allowed = AllowedOutputs.of(problem, unit);
    double[] ceilingsMw = binding(problem, unit);
    double toMw = Double.POSITIVE_INFINITY;
    for (int t = ceilingsMw.length - 1; t >= 0; t--) {
      ceilingsMw[t] = atOrBelow(allowed, Math.min(ceilingsMw[t], toMw));
      toMw =
          problem.series().isAvailable(unit.id(), t)
              ? ceilingsMw[t] + downMw(problem, unit)
              : Double.POSITIVE_INFINITY;
    }
    return ceilingsMw;
  }

  static double highestMw(Problem problem, Generator unit) {
    return changesFor(problem, unit)
        ? Arrays.stream(binding(problem, unit)).max().orElseThrow()
        : problem.capMw(unit.id());
  }

  /** A unit returns from 0, so one that can consume may be unable to return at its minimum. */
  private static double lowestAfterOutage(Problem problem, Generator unit, int t) {
    return t < problem.series().length() && problem.series().isAvailable(unit.id(), t)
        ? AllowedOutputs.returnReach(problem, unit, t).min()
        : Double.NEGATIVE_INFINITY;
  }

  private static boolean changesFor(Problem problem, Generator unit) {
    return problem.capsMw().containsKey(unit.id());
  }

  private static double downMw(Problem problem, Generator unit) {
    return problem.system().hours() * unit.ramp().downMwPerHour();
  }

  private static double atOrAbove(List<Range> allowed, double mw) {
    for (Range range : allowed) {
      if (mw <= range.max() + ROUNDING * Math.abs(range.max())) {
        return Math.min(range.max(), Math.max(mw, range.min()));
      }
    }
    return allowed.get(allowed.size() - 1).max();
  }

  private static double atOrBelow(List<Range> allowed, double mw) {
    for (int k = allowed.size() - 1; k >= 0; k--) {
      Range range = allowed.get(k);
      if (mw >= range.min() - ROUNDING * Math.abs(range.min())) {
        return Math.max(range.min(), Math.min(mw, range.max()));
      }
    }
    return allowed.get(0).min();
  }
}
