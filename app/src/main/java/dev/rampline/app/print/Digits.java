package dev.rampline.app.print;

import java.util.Arrays;
import java.util.Locale;

/** How many digits figures of one kind get, so that they line up and can be read at any size. */
public record Digits(int decimals, boolean grouped) {
  private static final int MOST_DECIMALS = 12;

  /** From here on, commas help the reader and decimals do not. */
  private static final double GROUPED_FROM = 1e8;

  /** A value this far below the largest is what rounding left of 0. */
  private static final double NOISE = 1e-7;

  /** Money or emission below this is what a solver leaves of 0, even with nothing beside it. */
  private static final double LEAST_AMOUNT = 1e-6;

  /** At least so many decimals, and enough to give a value of this size its significant digits. */
  public static Digits of(double size, int significant, int leastDecimals) {
    double magnitude = Math.abs(size);
    if (magnitude >= GROUPED_FROM) {
      return new Digits(0, true);
    }
    int needed = magnitude > 0 ? significant - 1 - (int) Math.floor(Math.log10(magnitude)) : 0;
    return new Digits(
        needed > MOST_DECIMALS ? leastDecimals : Math.max(leastDecimals, needed), false);
  }

  /** For a total: cents, or more for one as small as a home's day or an emission in tonnes. */
  public static Digits ofTotal(double size) {
    return Math.abs(size) >= LEAST_AMOUNT && Math.abs(size) < 10
        ? of(size, 5, 6)
        : of(Math.max(1, Math.abs(size)), 1, 2);
  }

  /** For a column of money, prices or emission. The median sets it, so that a spike does not. */
  public static Digits ofColumn(double... values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).sorted().toArray();
    double floor = sizes.length == 0 ? 0 : Math.max(LEAST_AMOUNT, NOISE * sizes[sizes.length - 1]);
    double[] real = Arrays.stream(sizes).filter(size -> size > floor).toArray();
    return of(real.length == 0 ? 0 : real[real.length / 2], 3, 2);
  }

  public String format(double value) {
    return grouped && Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,.0f", Math.rint(value) + 0.0)
        : TextTable.figure(value, decimals);
  }

  /** Whether a value comes out as anything but zeros. */
  boolean shows(double value) {
    return !format(value).equals(format(0));
  }
}
