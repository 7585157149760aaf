package dev.rampline.app.feed.words;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the factor in front of a unit, as in "0.1 m/s", "x10^4 kW", "thousand kWh" or "万kW". */
final class Multiples {
  private static final Map<String, Double> WORDS =
      Map.of(
          "tenths?|zehntel|dixi[eè]mes?|d[eé]cimas?|1/10", 0.1,
          "hundredths?|1/100", 0.01,
          "hundreds?", 100.0,
          "thousands?|tsd|tausend|milliers?|тыс|'?000'?s?", 1e3,
          "millions?|millionen|mio|mln|млн", 1e6);

  private static final Map<String, Double> SIGNS =
      Map.of("十", 10.0, "百백", 100.0, "千천", 1e3, "万萬만", 1e4, "億亿억", 1e8);

  static final String WORD = String.join("|", WORDS.keySet());
  static final String SIGN = "[" + String.join("", SIGNS.keySet()) + "]";

  /** Anything that stands before a unit as a factor would. */
  static final String ANY = WORD + "|\\d+(?:[.,' ]\\d+)*(?:(?:\\^|\\*\\*|e)[+-]?\\d+)?";

  private static final Pattern POWER = Pattern.compile("(?:10\\^|10\\*\\*|1e)([+-]?\\d)");

  private Multiples() {}

  /** The power of ten that a text of {@link #ANY} names; NaN for any other number. */
  static double of(String text) {
    Matcher power = POWER.matcher(text);
    if (power.matches()) {
      return Double.parseDouble("1e" + power.group(1));
    }
    if (text.matches("0[.,]0{0,5}1")) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    if (text.matches("10{0,9}|10{0,2}([,.' ]000){1,3}")) {
      return Double.parseDouble(text.replaceAll("\\D", ""));
    }
    return WORDS.entrySet().stream()
        .filter(word -> text.matches(word.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The product of East Asian signs: 百万 is a million. */
  static double ofSigns(String text) {
    return text.chars()
        .mapToDouble(
            sign ->
                SIGNS.entrySet().stream()
                    .filter(entry -> entry.getKey().indexOf(sign) >= 0)
                    .mapToDouble(Map.Entry::getValue)
                    .sum())
        .reduce(1, (a, b) -> a * b);
  }
}
