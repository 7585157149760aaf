package dev.rampline.dispatch.formulation;

/**
 * The prices put to a unit for one interval, with the solution whose multipliers value its stores.
 */
public final class Offer {
  public final double[] x;
  public final double[] y;
  public int interval;
  public double powerPrice;
  public double heatPrice;

  /** Whether a unit should keep within a ramp of that solution, rather than pay for its ramps. */
  public boolean withinRamps;

  public Offer(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }
}
