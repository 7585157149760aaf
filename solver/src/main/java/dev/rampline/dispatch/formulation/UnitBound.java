package dev.rampline.dispatch.formulation;

import dev.rampline.numerics.Point;

/** A unit's part of the Lagrangian bound. */
public interface UnitBound {
  /**
   * Adds a proven lower bound on the unit's cost less its earnings, over all it can do, with its
   * own rows priced at the point's multipliers. Each interval gets the part that depends on its
   * prices.
   */
  void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms);
}
