package dev.rampline.app.feed;

import dev.rampline.app.feed.Hints.DecimalMark;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as written.
 *
 * @param value with a doubtful mark read as the decimal one
 * @param mark the decimal mark that the text shows or, if doubtful, may show; null if neither
 * @param doubtful whether its one mark could as well group thousands, as in 1,234
 */
record Numeral(double value, @Nullable DecimalMark mark, boolean doubtful) {
  private static final int LONGEST = 64;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?=[.,]?\\d)(\\d*)(?:([.,])(\\d*))?([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '’])(?:\\d{2,3}\\2)*\\d{3})(?:(?!\\2)([.,])(\\d+))?");
  private static final Pattern GAP =
      Pattern.compile("(?i)|[-—.?*m]+|n[./ ]?[aedv]\\.?|nan|null|none|nil|missing|no ?data|#.*");

  static @Nullable Numeral parse(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    Matcher number = PLAIN.matcher(text);
    if (number.matches()) {
      return plain(text, number);
    }
    if (!number.usePattern(GROUPED).matches()) {
      return null;
    }
    String grouping = number.group(2);
    double value =
        Double.parseDouble(
            number.group(1).replace(grouping, "")
                + "."
                + Objects.requireNonNullElse(number.group(4), ""));
    if (number.group(3) != null) {
      return new Numeral(value, mark(number.group(3)), false);
    }
    return new Numeral(
        value,
        grouping.equals(",") ? DecimalMark.POINT : grouping.equals(".") ? DecimalMark.COMMA : null,
        false);
  }

  static boolean isNumber(String text) {
    return parse(text) != null;
  }

  /** Whether the text is a usual way to say that there is no value. */
  static boolean isGap(String text) {
    return GAP.matcher(text).matches();
  }

  /** A small whole number such as a year or an hour, perhaps written 7.0; else -1. */
  static int count(String text) {
    Numeral number = parse(text);
    return number != null
            && number.value >= 0
            && number.value < 10_000
            && number.value == (int) number.value
        ? (int) number.value
        : -1;
  }

  private static Numeral plain(String text, Matcher number) {
    double value = Double.parseDouble(text.replace(',', '.'));
    if (number.group(2) == null || number.group(4) != null) {
      return new Numeral(value, null, false);
    }
    String whole = number.group(1);
    boolean doubtful =
        number.group(3).length() == 3
            && !whole.isEmpty()
            && whole.length() <= 3
            && whole.charAt(0) != '0';
    return new Numeral(value, mark(number.group(2)), doubtful);
  }

  private static DecimalMark mark(String text) {
    return text.equals(".") ? DecimalMark.POINT : DecimalMark.COMMA;
  }
}
