package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/** Emission per hour: constant + linear·P + quadratic·P² + expScale·exp(expRate·P), P in MW. */
public record Emission(
    double constant, double linear, double quadratic, double expScale, double expRate) {
  public static final Emission NONE = new Emission(0, 0, 0, 0, 0);

  public Emission {
    Checks.finite("constant", constant);
    Checks.finite("linear", linear);
    Checks.finite("quadratic", quadratic);
    Checks.finite("expScale", expScale);
    Checks.finite("expRate", expRate);
  }

  public double at(double mw) {
    return constant
        + mw * (linear + mw * quadratic)
        + (expScale == 0 ? 0 : expScale * Math.exp(expRate * mw));
  }
}
