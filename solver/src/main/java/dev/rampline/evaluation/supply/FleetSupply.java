package dev.rampline.evaluation.supply;

/** The power of a vehicle fleet, max(0, Normal(mean, sd)). */
public final class FleetSupply implements Supply {
  private static final double LEAST_SD_MW = 1e-10;

  private final double centreMw;
  private final double sdMw;
  private final double clippedMw;

  public FleetSupply(double centreMw, double sdMw) {
    this.centreMw = centreMw;
    this.sdMw = Math.max(sdMw, LEAST_SD_MW);
    clippedMw = unclippedShortfallMw(0);
  }

  @Override
  public double meanMw() {
    return centreMw + clippedMw;
  }

  @Override
  public double expectedShortfallMw(double mw) {
    return unclippedShortfallMw(mw) - clippedMw;
  }

  @Override
  public double probabilityBelow(double mw) {
    return StandardNormal.cdf((mw - centreMw) / sdMw);
  }

  @Override
  public double density(double mw) {
    return StandardNormal.density((mw - centreMw) / sdMw) / sdMw;
  }

  /** E[(P − X)⁺] = σ·(z·Φ(z) + φ(z)) for a normal X. */
  private double unclippedShortfallMw(double mw) {
    double z = (mw - centreMw) / sdMw;
    return sdMw * (z * StandardNormal.cdf(z) + StandardNormal.density(z));
  }
}
