package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/** Money per MWh scheduled, per MWh expected to fall short, and per MWh expected to go unused. */
public record Tariff(double directCost, double reserveCost, double penaltyCost) {
  public static final Tariff FREE = new Tariff(0, 0, 0);

  public Tariff {
    Checks.finite("directCost", directCost);
    Checks.notNegative("reserveCost", reserveCost);
    Checks.notNegative("penaltyCost", penaltyCost);
  }
}
