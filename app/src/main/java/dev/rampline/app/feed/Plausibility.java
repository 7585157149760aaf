package dev.rampline.app.feed;

import dev.rampline.model.Range;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;

/** The values a quantity can really take. One outside them betrays a wrong unit or column. */
final class Plausibility {
  /** Pyranometers read a little below zero at night. */
  private static final double NIGHT_OFFSET = -50;

  private Plausibility() {}

  static double checked(Quantity kind, double value, Reading reading) {
    Range possible =
        switch (kind) {
          case LOAD -> new Range(-1e7, 1e7);
          case HEAT_DEMAND, DRIVING -> new Range(0, 1e7);
          case WIND_SPEED -> new Range(0, 90);
          case IRRADIANCE -> new Range(NIGHT_OFFSET, 2000);
          case TEMPERATURE -> new Range(-90, 90);
          case INFLOW -> new Range(-1e12, 1e12);
        };
    if (value < possible.min() || value > possible.max()) {
      throw reading.fault(
          Words.number(value)
              + " "
              + Measure.standard(kind).name()
              + " is not a possible "
              + Kinds.name(kind)
              + "; check the value, --column and --unit");
    }
    // Adding 0 turns -0.0 into 0.0.
    return kind == Quantity.IRRADIANCE ? Math.max(0, value) : value + 0.0;
  }
}
