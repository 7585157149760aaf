package dev.rampline.model;

import dev.rampline.model.internal.Checks;

/**
 * A heat pump or an electric boiler. Its power is −heat / cop.
 *
 * @param cop the coefficient of performance: heat for each unit of power
 */
public record HeatPump(String id, double maxMwth, double cop) implements Unit {
  private static final double LEAST_COP = 0.01;
  private static final double MOST_COP = 100;

  public HeatPump {
    Checks.id("id", id);
    Checks.notNegative("maxMwth", maxMwth);
    Checks.between("cop", cop, LEAST_COP, MOST_COP);
  }
}
