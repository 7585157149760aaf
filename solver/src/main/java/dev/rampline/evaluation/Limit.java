package dev.rampline.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * A kind of limit: how to name its breach on either side, and how closely it must hold.
 *
 * @param tolerance null where it is the system's own, as for MW, MWth, MWh, MVAr and MVA
 * @param soft whether a breach is a shortfall rather than a fault
 */
record Limit(String below, String above, String measure, @Nullable Double tolerance, boolean soft) {
  static final Limit POWER = on("power", "MW");
  static final Limit HEAT = on("heat", "MWth");

  static Limit on(String quantity, String measure) {
    return named(quantity + " below its minimum", quantity + " above its maximum", measure);
  }

  static Limit named(String below, String above, String measure) {
    return new Limit(below, above, measure, null, false);
  }

  /** A limit that can be broken on one side only. */
  static Limit oneSided(String breach, String measure) {
    return named(breach, breach, measure);
  }

  Limit softened() {
    return new Limit(below, above, measure, tolerance, true);
  }

  Limit withTolerance(double value) {
    return new Limit(below, above, measure, value, soft);
  }
}
