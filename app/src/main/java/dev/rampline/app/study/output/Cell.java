package dev.rampline.app.study.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One entry of a table, as a reader sees it and as a CSV file holds it. Not API. */
public record Cell(String shown, String stored, boolean isNumber) {
  public static final Cell EMPTY = text("");

  public static Cell text(String text) {
    return new Cell(text, text, false);
  }

  public static Cell count(int count) {
    return new Cell(Integer.toString(count), Integer.toString(count), true);
  }

  /** A large count, or the nearest to a mean of counts. */
  public static Cell whole(double value) {
    long count = Math.round(value);
    return new Cell(String.format(Locale.ROOT, "%,d", count), Long.toString(count), true);
  }

  /** A result, with as many decimals as the papers print. Null and NaN leave the cell empty. */
  public static Cell figure(@Nullable Double value) {
    if (value == null || value.isNaN()) {
      return EMPTY;
    }
    double size = Math.abs(value);
    String pattern = size >= 1e6 ? "%,.2f" : size >= 1e4 ? "%,.3f" : "%,.4f";
    return number(size != 0 && size < 0.01 ? "%.2e" : pattern, value);
  }

  /** A spread, a time or a probability, to three digits. Null and NaN leave the cell empty. */
  public static Cell rough(@Nullable Double value) {
    if (value == null || value.isNaN()) {
      return EMPTY;
    }
    if (value != 0 && Math.abs(value) < 0.001) {
      return number("%.1e", value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    return new Cell(rounded.stripTrailingZeros().toPlainString(), value.toString(), true);
  }

  /** The change from one figure to another, in percent; empty if either is missing. */
  public static Cell change(@Nullable Double from, @Nullable Double to) {
    double percent = from == null || to == null ? Double.NaN : 100 * (to / from - 1);
    return Double.isFinite(percent) ? number("%+.2f%%", percent) : EMPTY;
  }

  private static Cell number(String pattern, double value) {
    return new Cell(String.format(Locale.ROOT, pattern, value), Double.toString(value), true);
  }
}
