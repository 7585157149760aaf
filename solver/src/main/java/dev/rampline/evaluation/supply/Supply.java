package dev.rampline.evaluation.supply;

/** The uncertain power W that a unit really has. Arguments are at least 0. */
public interface Supply {
  /** E[W]. */
  double meanMw();

  /** E[(P − W)⁺]. */
  double expectedShortfallMw(double mw);

  /** The derivative of {@link #expectedShortfallMw}. */
  double probabilityBelow(double mw);

  /** The derivative of {@link #probabilityBelow}; always finite. */
  double density(double mw);
}
