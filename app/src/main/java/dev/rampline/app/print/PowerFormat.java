package dev.rampline.app.print;

import dev.rampline.model.internal.PowerScale;

/** One unit and one number of decimals for all the power, heat or energy in a table. */
public record PowerFormat(PowerScale scale, Digits digits) {
  /** For values up to this size, which gets three significant digits or more. */
  public static PowerFormat upTo(double largestMw, int leastDecimals) {
    PowerScale scale = PowerScale.of(largestMw);
    return new PowerFormat(scale, Digits.of(scale.convert(largestMw), 3, leastDecimals));
  }

  /** A value in MW, MWth or MWh, without its unit. */
  public String format(double mega) {
    return digits.format(scale.convert(mega));
  }

  /** What stands for MW, MWth or MWh. */
  public String measure(String mega) {
    return scale.measure(mega);
  }

  /** With at least so many decimals. */
  public PowerFormat withDecimals(int least) {
    return new PowerFormat(scale, new Digits(Math.max(least, digits.decimals()), digits.grouped()));
  }

  /** Whether a value comes out as anything but zeros. */
  public boolean shows(double mega) {
    return digits.shows(scale.convert(mega));
  }
}
