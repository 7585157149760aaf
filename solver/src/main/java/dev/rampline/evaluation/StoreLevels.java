package dev.rampline.evaluation;

import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What stores of power and of heat share: E[t] = E[t − 1]·(1 − loss)^h + h·inflow, and its limits.
 * Not API.
 */
public final class StoreLevels {
  private static final Limit ENERGY =
      Limit.named("stored energy below its minimum", "stored energy above its capacity", "MWh")
          .softened();
  private static final Limit FINAL_CHARGE =
      Limit.oneSided("final charge below its target", "MWh").softened();

  private StoreLevels() {}

  /** The share of its energy that a store still has after some hours. */
  public static double kept(double lossPerHour, double hours) {
    return lossPerHour == 0 ? 1 : Math.pow(1 - lossPerHour, hours);
  }

  /** At each interval's end. */
  static double[] of(
      Problem problem, double initialMwh, double lossPerHour, IntToDoubleFunction inflowMw) {
    double[] mwh = new double[problem.series().length()];
    for (int t = 0; t < mwh.length; t++) {
      double hours = problem.hours(t);
      mwh[t] =
          (t == 0 ? initialMwh : mwh[t - 1]) * kept(lossPerHour, hours)
              + hours * inflowMw.applyAsDouble(t);
    }
    return mwh;
  }

  static void check(Unit unit, double[] mwh, Range limits, @Nullable Double target, Ledger ledger) {
    for (int t = 0; t < mwh.length; t++) {
      ledger.require(t, unit.id(), ENERGY, mwh[t], limits.min(), limits.max());
    }
    if (target != null && target > limits.min()) {
      for (int t : ledger.problem().cycleEnds()) {
        ledger.require(t, unit.id(), FINAL_CHARGE, mwh[t], target, Double.POSITIVE_INFINITY);
      }
    }
  }
}
