package dev.rampline.model;

/** What each total counts for in the objective. */
public record Weights(
    double cost, double emission, double loss, double voltageDeviation, double lIndex) {
  public static final Weights COST = of(1, 0);

  public static Weights of(double cost, double emission) {
    return new Weights(cost, emission, 0, 0, 0);
  }
}
