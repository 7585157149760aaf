package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.Multipliers;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.numerics.OutOfTime;

/**
 * The best Lagrangian bound found on the cost of any commitment, and the prices that give it.
 *
 * @param bound in the program's cost, or negative infinity
 */
record Proof(Multipliers prices, double bound) {
  /** The shares of the way to the guide's prices that are tried. */
  private static final double[] BLENDS = {1, 0.85, 0.5};

  /**
   * Stores and heat are valued as in the guide, so prices nearer to its own may prove more than
   * those found with the stores held still.
   */
  static Proof best(Surroundings around, Multipliers found, Effort effort) {
    Proof best = new Proof(found, Double.NEGATIVE_INFINITY);
    try {
      best = new Proof(found, found.bound(effort));
      for (int k = 0; k < BLENDS.length && around.hasPrices(); k++) {
        Multipliers blend = found.copy();
        blend.moveTowards(Multipliers.ofGuide(around), BLENDS[k]);
        best = best.orBetter(blend, effort);
      }
      // Where nothing costs anything, no prices prove as much as none.
      best =
          best.bound < 0 && best.isFinite()
              ? best.orBetter(Multipliers.none(around), effort)
              : best;
    } catch (OutOfTime abandoned) {
      // The best so far stands.
    }
    return best;
  }

  boolean isFinite() {
    return Double.isFinite(bound);
  }

  private Proof orBetter(Multipliers other, Effort effort) {
    double otherBound = other.bound(effort);
    return otherBound > bound ? new Proof(other, otherBound) : this;
  }
}
