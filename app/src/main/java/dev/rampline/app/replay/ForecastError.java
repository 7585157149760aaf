package dev.rampline.app.replay;

import java.util.Random;

/**
 * The relative error of a feed's forecasts. Behind it is an autoregressive process x that a
 * forecaster knows up to the present and expects to fade, so the error at lead n is x[t] − ρⁿ·x[t −
 * n]. It grows with the lead, is alike for neighbouring intervals, and changes little from one
 * issue to the next.
 */
final class ForecastError {
  static final ForecastError NONE = new ForecastError(new double[0], 0, 0);

  private static final double MEMORY_HOURS = 24;
  private static final double STATED_LEAD_HOURS = 24;

  private final double[] process;
  private final double persistence;
  private final double scale;

  private ForecastError(double[] process, double persistence, double scale) {
    this.process = process;
    this.persistence = persistence;
    this.scale = scale;
  }

  /** Errors whose deviation a day ahead is {@code percent} of the value. */
  static ForecastError of(double percent, Span span, Random random) {
    double dayAhead = Math.sqrt(-Math.expm1(-2 * STATED_LEAD_HOURS / MEMORY_HOURS));
    double persistence = Noise.persistence(span, MEMORY_HOURS);
    return new ForecastError(
        Noise.draw(span.length(), persistence, random), persistence, percent / 100 / dayAhead);
  }

  /**
   * The error of round {@code round}'s forecast for interval {@code t}, as a share of the value.
   */
  double share(int round, int t) {
    return scale == 0
        ? 0
        : scale * (process[t] - Math.pow(persistence, t - round) * process[round]);
  }

  /** The deviation of that share, {@code lead} intervals ahead. */
  double sdShare(int lead) {
    return scale * Math.sqrt(1 - Math.pow(persistence, 2.0 * lead));
  }
}
