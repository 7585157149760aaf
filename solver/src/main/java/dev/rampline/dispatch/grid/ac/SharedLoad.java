package dev.rampline.dispatch.grid.ac;

/**
 * The load that a network's buses share in one interval. Not API.
 *
 * @param servedMw its variable
 * @param priceRow the row whose multiplier is its price
 * @param surplusCost how far that price can fall below 0
 */
public record SharedLoad(int servedMw, int priceRow, double surplusCost) {
  private static final double HARMLESS_SHARE = 0.01;

  /** More than cancels the reward; from 1 to 2 the iterations differ little. */
  private static final double MARGIN = 1.3;

  /**
   * The weight with which the curvature of the losses is added to the Hessian. In surplus a
   * negative price rewards losses, which is so concave that the damping it calls for stalls every
   * other interval too. Cancelling that curvature changes the steps, but not the optima they lead
   * to.
   */
  double lossCurvatureWeight(double[] y) {
    return MARGIN * Math.max(0, -y[priceRow] - HARMLESS_SHARE * surplusCost);
  }
}
