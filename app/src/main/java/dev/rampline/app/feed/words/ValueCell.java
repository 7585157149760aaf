package dev.rampline.app.feed.words;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell like "12.5 kW" or "-€3.20", split into its number and its unit.
 *
 * @param number the whole cell if it has no known unit
 * @param unit empty if it has none
 */
public record ValueCell(String number, String unit) {
  private static final int LONGEST = 80;

  private static final Pattern PARTS =
      Pattern.compile(
          "(?<sign>[+-]?)(?<before>[\\p{L}\\p{Sc}]{0,3}) ?(?<number>[+-]?[.,]?\\d[\\d.,'’ ]*(?:[eE][+-]?\\d+)?)(?<after>[\\p{L}\\p{Sc}°/].*)?");

  /** A spreadsheet's currency format puts a negative amount in brackets: ($5.00) or $ (5.00). */
  private static final Pattern BRACKETED =
      Pattern.compile("(?=.*\\p{Sc})(\\p{Sc}?) ?\\(([^-]+)\\)");

  public static ValueCell of(String cell) {
    ValueCell whole = new ValueCell(cell, "");
    if (isBare(cell) || cell.length() > LONGEST) {
      return whole;
    }
    Matcher negative = BRACKETED.matcher(cell);
    Matcher parts = PARTS.matcher(negative.matches() ? negative.replaceFirst("-$1$2") : cell);
    if (!parts.matches()) {
      return whole;
    }
    String before = parts.group("before");
    String unit = parts.group("after") == null ? before : before + parts.group("after");
    return isSign(unit) || ((before.isEmpty() || isMoney(before)) && isUnit(unit))
        ? new ValueCell(parts.group("sign") + parts.group("number").strip(), unit)
        : whole;
  }

  public static boolean holdsNumber(String cell) {
    return Numeral.isNumber(of(cell).number);
  }

  /** The commonest unit in a cell, known without the slower patterns. */
  private static boolean isSign(String text) {
    return text.length() == 1 && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL;
  }

  private static boolean isUnit(String text) {
    return Measure.isUnit(text) || PriceUnitText.isUnit(text);
  }

  private static boolean isMoney(String text) {
    return PriceUnitText.hasMoney(text) || text.equals("kr");
  }

  /** Most cells are, and are passed without a pattern, for speed. */
  private static boolean isBare(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if ((cell.charAt(i) > '9' && cell.charAt(i) != 'E') || cell.charAt(i) == '$') {
        return false;
      }
    }
    return true;
  }
}
