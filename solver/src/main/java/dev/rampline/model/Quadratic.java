package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/** constant + linear·x + quadratic·x². */
public record Quadratic(double constant, double linear, double quadratic) {
  public static final Quadratic ZERO = new Quadratic(0, 0, 0);

  public Quadratic {
    Checks.finite("constant", constant);
    Checks.finite("linear", linear);
    Checks.finite("quadratic", quadratic);
  }

  public double at(double x) {
    return constant + x * (linear + x * quadratic);
  }
}
