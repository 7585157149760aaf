package dev.rampline.dispatch.units.hydro;

import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.kinds.SystemSize;

/**
 * What a plant is told to release, and the volumes that this really leaves. A solve's errors are
 * small beside a reservoir, but in cubic metres they add up to more than the evaluator allows, so
 * each release makes up for those before it.
 */
final class Releases {
  /** Shares of the tolerance: a spill that is only noise, and a drift not yet worth mending. */
  private static final double NO_SPILL = 1e-5;

  private static final double HARMLESS_DRIFT = 0.05;

  final double[] discharge;
  final double[] spill;
  private final Problem problem;
  private final Hydro unit;
  private final double tolerance;

  /** At the start of each interval, and at the end of the last. */
  private final double[] volumes;

  Releases(Problem problem, Hydro unit) {
    this.problem = problem;
    this.unit = unit;
    tolerance = SystemSize.waterTolerance(unit);
    discharge = new double[problem.series().length()];
    spill = new double[discharge.length];
    volumes = new double[discharge.length + 1];
    volumes[0] = unit.initialVolume();
  }

  void set(int t, double solvedDischarge, Range allowed, double solvedSpill) {
    discharge[t] = Math.max(allowed.min(), Math.min(allowed.max(), solvedDischarge));
    spill[t] = solvedSpill < NO_SPILL * tolerance ? 0 : solvedSpill;
  }

  /** Ends an interval as near the solved volume as the limits of discharge and spill allow. */
  void steer(int t, double arriving, double solvedVolume, Range allowed, double maxSpill) {
    double excess = (volumes[t] - solvedVolume + (arriving - volume(t))) / problem.hours(t);
    if (Math.abs(excess) * problem.hours(t) > HARMLESS_DRIFT * tolerance) {
      double wanted = discharge[t] + excess;
      discharge[t] = Math.max(allowed.min(), Math.min(allowed.max(), wanted));
      spill[t] =
          Math.max(0, Math.min(Math.max(maxSpill, spill[t]), spill[t] + wanted - discharge[t]));
    }
    volumes[t + 1] = volumes[t] + (arriving - volume(t));
  }

  /** The volume released in an interval. */
  double volume(int t) {
    return problem.hours(t) * (discharge[t] + spill[t]);
  }

  /** The volume that sets an interval's output. */
  double head(int t) {
    return volumes[unit.head() == Hydro.Head.END ? t + 1 : t];
  }
}
