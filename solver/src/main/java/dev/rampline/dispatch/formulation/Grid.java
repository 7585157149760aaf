package dev.rampline.dispatch.formulation;

import dev.rampline.numerics.Point;

/**
 * What ties the units' power to the load. Units are numbered as in {@code Case.powerUnits()}. A
 * grid writes last, when the drafts hold every unit's power.
 */
public interface Grid extends Formulation, ScheduleMapping {
  /** The rows whose multipliers are the prices. */
  Balance balance();

  /** The change of the objective per MWh of extra load. */
  default double price(Point point, int t) {
    return balance().price(point, t);
  }

  /** The load that one more MW of a unit would serve. */
  double delivery(Point point, int unit, int t);

  /** What one more MWh of a unit is worth beyond the price of the load it serves. */
  double priceOffset(Point point, int unit, int t);

  /** The load left unserved, less any surplus. */
  default double shortageMw(Point point, int t) {
    return balance().shortage(point, t);
  }

  /**
   * The grid's part of one interval's Lagrangian bound at a price, where each unit is paid the
   * price times its delivery, plus its offset. Negative infinity if there is no proof.
   */
  default double leastNetCost(Point point, int t, double price) {
    return Double.NEGATIVE_INFINITY;
  }
}
