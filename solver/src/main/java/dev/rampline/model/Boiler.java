package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/** A unit that makes only heat. */
public record Boiler(String id, double minMwth, double maxMwth, Quadratic cost) implements Unit {
  public Boiler {
    Checks.id("id", id);
    Checks.notNegative("minMwth", minMwth);
    Checks.ordered("minMwth", minMwth, "maxMwth", maxMwth);
  }
}
