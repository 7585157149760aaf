package dev.rampline.dispatch.formulation;

/** A unit that carries water or energy from one interval to the next. */
public interface EnergyStore {
  /** What the unit's water or stored energy is worth at these multipliers, on any fixed scale. */
  double storedWorth(double[] y);

  /**
   * Whether what a withdrawal yields depends on the level, as a turbine's output does on its head.
   * One set of prices then describes the store less well, and the search needs more trials.
   */
  boolean yieldDependsOnLevel();
}
