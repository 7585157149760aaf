package dev.rampline.app.feed.words;

import dev.rampline.app.feed.FeedHints.DecimalMark;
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
public record Numeral(double value, @Nullable DecimalMark mark, boolean doubtful) {
  private static final int LONGEST = 64;
  private static final Pattern SCIENTIFIC =
      Pattern.compile("[+-]?\\d+([.,]\\d*)?[eE][+-]?\\d{1,3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([., '’])(?:\\d{2,3}\\2)*\\d{3})(?:(?!\\2)([.,])(\\d+))?");
  private static final Pattern GAP =
      Pattern.compile("(?i)|[-—.?*m]+|n[./ ]?[aedv]\\.?|nan|null|none|nil|missing|no ?data|#.*");

  public static @Nullable Numeral parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    int from = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    int mark = endOfDigits(text, from);
    boolean marked = mark < text.length() && (text.charAt(mark) == '.' || text.charAt(mark) == ',');
    int end = marked ? endOfDigits(text, mark + 1) : mark;
    if (end - from == (marked ? 1 : 0)) {
      return null;
    }
    if (end < text.length()) {
      return unusual(text);
    }
    boolean doubtful =
        marked && end - mark == 4 && mark > from && mark - from <= 3 && text.charAt(from) != '0';
    return new Numeral(
        Double.parseDouble(text.replace(',', '.')),
        marked ? mark(text.charAt(mark)) : null,
        doubtful);
  }

  /** A number with an exponent or with thousands marks. Plain ones are scanned, for speed. */
  private static @Nullable Numeral unusual(String text) {
    Matcher number = GROUPED.matcher(text);
    if (!number.matches()) {
      return SCIENTIFIC.matcher(text).matches()
          ? new Numeral(Double.parseDouble(text.replace(',', '.')), null, false)
          : null;
    }
    String grouping = number.group(2);
    double value =
        Double.parseDouble(
            number.group(1).replace(grouping, "")
                + "."
                + Objects.requireNonNullElse(number.group(4), ""));
    if (number.group(3) != null) {
      return new Numeral(value, mark(number.group(3).charAt(0)), false);
    }
    return new Numeral(
        value,
        grouping.equals(",") ? DecimalMark.POINT : grouping.equals(".") ? DecimalMark.COMMA : null,
        false);
  }

  public static boolean isNumber(String text) {
    return parse(text) != null;
  }

  /** Whether the text is a usual way to say that there is no value. */
  public static boolean isGap(String text) {
    return GAP.matcher(text).matches();
  }

  /** A small whole number such as a year or an hour, perhaps written 7.0; else -1. */
  public static int count(String text) {
    Numeral number = parse(text);
    return number != null
            && number.value >= 0
            && number.value < 10_000
            && number.value == (int) number.value
        ? (int) number.value
        : -1;
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static DecimalMark mark(char mark) {
    return mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
  }
}
