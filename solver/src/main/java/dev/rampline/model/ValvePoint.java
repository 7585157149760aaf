package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/**
 * The ripple |amplitude·sin(frequency·(minMw − P))| that opening steam valves add to a fuel cost.
 */
public record ValvePoint(double amplitude, double frequency) {
  public ValvePoint {
    Checks.finite("amplitude", amplitude);
    Checks.finite("frequency", frequency);
  }

  public double at(double mwAboveMinimum) {
    return Math.abs(amplitude * Math.sin(frequency * mwAboveMinimum));
  }
}
