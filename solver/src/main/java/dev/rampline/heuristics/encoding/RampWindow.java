package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.evaluation.GeneratorCaps;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outputs open to a generator in one interval: within its ramps, clear of its zones, and low
 * enough for every cap to come.
 */
final class RampWindow {
  private final Output output;
  private final double[] fromMw;
  private final double[] toMw;
  private final boolean[] available;
  private final double[] ceilingsMw;

  /** By interval; null where the unit ramps from its output in the interval before. */
  private final @Nullable Range[] givenReach;

  private final double upMw;
  private final double downMw;
  private double lowMw;
  private double highMw;

  RampWindow(Problem problem, Generator unit, Output output) {
    this.output = output;
    List<Range> allowed = AllowedOutputs.of(problem, unit);
    fromMw = allowed.stream().mapToDouble(Range::min).toArray();
    toMw = allowed.stream().mapToDouble(Range::max).toArray();
    available = new boolean[output.intervals()];
    for (int t = 0; t < available.length; t++) {
      available[t] = problem.series().isAvailable(unit.id(), t);
    }
    ceilingsMw = GeneratorCaps.ceilingsMw(problem, unit);
    givenReach = new Range[available.length];
    for (int t = 0; t < available.length; t++) {
      givenReach[t] = AllowedOutputs.givenReach(problem, unit, t);
    }
    upMw = problem.system().hours() * unit.ramp().upMwPerHour();
    downMw = problem.system().hours() * unit.ramp().downMwPerHour();
  }

  boolean isAvailable(int t) {
    return available[t];
  }

  double leastMw() {
    return fromMw[0];
  }

  double mostMw() {
    return toMw[toMw.length - 1];
  }

  /** Moves on to an interval in which the unit is in service. */
  void open(int t) {
    Range given = givenReach[t];
    lowMw = given == null ? output.mw(t - 1) - downMw : given.min();
    highMw = given == null ? output.mw(t - 1) + upMw : given.max();
    if (highMw > ceilingsMw[t]) {
      highMw = ceilingsMw[t];
      // Rounding can leave a full ramp down just short of the ceiling.
      lowMw = Math.min(lowMw, highMw);
    }
  }

  /** The open output nearest to {@code mw}; from inside a zone, that is its nearer edge. */
  double nearest(double mw) {
    double nearest = leastMw();
    double distance = Double.POSITIVE_INFINITY;
    for (int k = 0; k < fromMw.length; k++) {
      if (fromMw[k] <= highMw && toMw[k] >= lowMw) {
        double candidate = Bounds.clamp(Bounds.clamp(mw, lowMw, highMw), fromMw[k], toMw[k]);
        if (Math.abs(candidate - mw) < distance) {
          distance = Math.abs(candidate - mw);
          nearest = candidate;
        }
      }
    }
    return nearest;
  }
}
