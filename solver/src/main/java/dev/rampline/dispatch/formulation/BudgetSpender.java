package dev.rampline.dispatch.formulation;

import dev.rampline.model.Emission;

/**
 * A unit whose running cost includes the prices of budgets, and which so counts its own use of
 * them.
 */
public interface BudgetSpender {
  /**
   * Adds {@code factor · curve(power)} to a row, as far as the unit is on in an interval.
   *
   * @return the part of that which is constant, and is left to the caller
   */
  double spend(int row, int t, Emission curve, double factor);
}
