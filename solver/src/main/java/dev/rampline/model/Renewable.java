package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/**
 * A plant that is forecast in MW: it gives up to its {@code generation}, and no less than its
 * {@code mustTake} while it has that much.
 *
 * @param directCost money per MWh
 */
public record Renewable(String id, double directCost) implements Unit {
  public Renewable {
    Checks.id("id", id);
    Checks.finite("directCost", directCost);
  }
}
