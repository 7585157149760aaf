package dev.rampline.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts numbers, names and users' text into one-line messages. Not API. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 30;
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  private static final Pattern WORD_BREAK = Pattern.compile("_(.)");

  private Words() {}

  /** At most ten significant digits, and no trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    return Math.abs(value) < 1e-9 ? rounded.toString() : rounded.toPlainString();
  }

  /** A computed amount, to four decimals or, if it is below 1, to four significant digits. */
  public static String amount(double value) {
    return number(rounded(value));
  }

  private static double rounded(double value) {
    return Math.abs(value) < 1
        ? new BigDecimal(value, new MathContext(4)).doubleValue()
        : Math.rint(value * 1e4) / 1e4;
  }

  /** An amount with its measure, where 0.00039 MW becomes "0.39 kW". */
  public static String measured(double value, String measure) {
    return measured(value, measure, value);
  }

  /** The same, at the scale of another value that it stands beside. */
  public static String measured(double value, String measure, double beside) {
    if (!PowerScale.appliesTo(measure)) {
      return (amount(value) + " " + measure).stripTrailing();
    }
    // Rounded first, or a hair under 1 MW would read 1000 kW.
    PowerScale scale = PowerScale.of(rounded(beside));
    return amount(scale.convert(value)) + " " + scale.measure(measure);
  }

  /** The text on one line, with nothing that a terminal would act on. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  public static String quoted(String text) {
    return '"'
        + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** A constant's name as a field of a file: {@code WIND_SPEED} is {@code windSpeed}. */
  public static String camelCase(Enum<?> constant) {
    return WORD_BREAK
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
  }

  /** A constant's name as that of a topic: {@code WIND_SPEED} is {@code wind-speed}. */
  public static String hyphenated(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String listed(Collection<String> names) {
    String first = String.join(", ", names.stream().limit(LONGEST_LIST).toList());
    return names.size() > LONGEST_LIST ? first + ", ..." : first;
  }

  /** What to add to a message about an unknown name: the likely one, or else all of them. */
  public static String hint(String unknown, Collection<String> known) {
    String nearest = nearest(unknown, known);
    if (nearest != null) {
      return "; did you mean " + quoted(nearest) + "?";
    }
    return known.isEmpty() ? "" : "; expected one of " + listed(known);
  }

  /** The known name that {@code unknown} is likely a slip for, if any. */
  public static @Nullable String nearest(String unknown, Collection<String> known) {
    if (unknown.length() > LONGEST_QUOTE) {
      return null;
    }
    String typed = folded(unknown);
    int allowed = Math.max(1, typed.length() / 3);
    int least = allowed + 1;
    String nearest = null;
    for (String name : known) {
      String candidate = folded(name);
      int edits = edits(typed, candidate);
      if (typed.length() >= 3 && candidate.startsWith(typed)) {
        edits = Math.min(edits, allowed);
      }
      if (edits < least) {
        least = edits;
        nearest = name;
      }
    }
    return nearest;
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** Insertions, deletions, substitutions and swaps of neighbours that turn a into b. */
  private static int edits(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int least = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          least = Math.min(least, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = Math.min(least, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
      }
    }
    return edits[a.length()][b.length()];
  }
}
