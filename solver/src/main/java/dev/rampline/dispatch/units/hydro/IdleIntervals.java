package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.support.Chance;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Chooses the intervals in which a hydro plant passes water without making power. */
final class IdleIntervals {
  /** The noise on an interval's gain, as a share of what the plant's range earns. */
  private static final double NOISE = 0.1;

  /** Idle intervals come in runs, as the low head that one leaves makes the next cheaper. */
  private static final double RUN_BONUS_IN_NOISES = 1.5;

  private final WaterFlow water;
  private final Turbine[] turbines;
  private final int[] power;
  private final double rangeMw;

  IdleIntervals(WaterFlow water, Turbine[] turbines, int[] power, double rangeMw) {
    this.water = water;
    this.turbines = turbines;
    this.power = power;
    this.rangeMw = rangeMw;
  }

  boolean isIdle(double[] x, int t) {
    return t >= 0
        && t < power.length
        && turbines[t].at(water.head(x, t), x[water.discharge[t]]) < 0;
  }

  /** Turns shares of idleness into whole idle intervals, keeping their running total. */
  void round(double[] x, Chance chance) {
    double owed = chance.between(0, 1);
    for (int t = 0; t < power.length; t++) {
      double share = turbines[t].idleShare(water.head(x, t), x[water.discharge[t]]);
      if (share > 0) {
        owed += share;
        set(x, t, owed >= 1);
        owed %= 1;
      }
    }
  }

  /**
   * Idles one more interval, one fewer, or another one, where prices and water values favour it.
   */
  void perturb(double[] x, double[] y, double[] prices, Chance chance) {
    double noise = NOISE * rangeMw * Arrays.stream(prices).average().orElse(0);
    double[] scores = new double[power.length];
    for (int t = 0; t < scores.length; t++) {
      double gain = gainOfIdling(turbines[t], water.head(x, t), prices[t], water.releaseCost(y, t));
      double bonus = isIdle(x, t - 1) || isIdle(x, t + 1) ? RUN_BONUS_IN_NOISES * noise : 0;
      scores[t] = (isIdle(x, t) ? -gain : gain + bonus) + noise * chance.gaussian();
    }
    int toIdle = highest(scores, t -> !isIdle(x, t));
    int toRun = highest(scores, t -> isIdle(x, t));
    int kind = chance.below(4);
    if (toIdle >= 0 && kind != 0) {
      set(x, toIdle, true);
    }
    if (toRun >= 0 && kind != 1) {
      set(x, toRun, false);
    }
  }

  /** NaN at a volume where the plant cannot idle. */
  private static double gainOfIdling(Turbine turbine, double v, double price, double waterCost) {
    double end = turbine.idleEnd(v, waterCost < 0 ? turbine.maxDischarge : turbine.minDischarge);
    double q = turbine.bestDischarge(v, price, waterCost);
    return waterCost * (q - end) - price * turbine.at(v, q);
  }

  private static int highest(double[] scores, IntPredicate eligible) {
    return IntStream.range(0, scores.length)
        .filter(t -> eligible.test(t) && !Double.isNaN(scores[t]))
        .reduce((a, b) -> scores[b] > scores[a] ? b : a)
        .orElse(-1);
  }

  private void set(double[] x, int t, boolean idle) {
    double v = water.head(x, t);
    double end = turbines[t].idleEnd(v, x[water.discharge[t]]);
    x[water.discharge[t]] = idle ? end : turbines[t].tangent(v, end);
    x[power[t]] = Math.max(0, turbines[t].at(v, x[water.discharge[t]]));
  }
}
