package dev.rampline.numerics;

/** Where the interior-point method stopped. Treat its arrays as read-only. */
public final class Point {
  private final double[] values;
  private final double[] multipliers;
  private final boolean converged;

  public Point(double[] values, double[] multipliers, boolean converged) {
    this.values = values;
    this.multipliers = multipliers;
    this.converged = converged;
  }

  /** By node, the value of each variable and row. All are finite, converged or not. */
  public double[] values() {
    return values;
  }

  /**
   * By node, the change of the least cost when a row's bounds rise by one, per unit of the row's
   * weight.
   */
  public double[] multipliers() {
    return multipliers;
  }

  public boolean converged() {
    return converged;
  }
}
