package dev.rampline.model.internal;

/** The multiple of the watt in which people are shown power or energy. Not API. */
public enum PowerScale {
  MEGA("M", 1),
  KILO("k", 1e3),
  PLAIN("", 1e6);

  /** Below this, kilowatts to one decimal are 0.0. */
  private static final double LEAST_KILO_MW = 5e-5;

  private final String prefix;
  private final double perMega;

  PowerScale(String prefix, double perMega) {
    this.prefix = prefix;
    this.perMega = perMega;
  }

  /** For values up to this size. It must be one that occurs, as a rating may mean "no limit". */
  public static PowerScale of(double largestMw) {
    double size = Math.abs(largestMw);
    if (size == 0 || !(size < 1)) {
      return MEGA;
    }
    return size < LEAST_KILO_MW ? PLAIN : KILO;
  }

  /** Whether a measure, such as MW, MWth, MWh or MVA, has these multiples. */
  public static boolean appliesTo(String measure) {
    return measure.startsWith("MW") || measure.startsWith("MVA");
  }

  /** A value in MW, MWth or MWh, at this scale. */
  public double convert(double mega) {
    return mega * perMega;
  }

  /** Such a measure at this scale: kWh for MWh, say. */
  public String measure(String mega) {
    return prefix + mega.substring(1);
  }
}
