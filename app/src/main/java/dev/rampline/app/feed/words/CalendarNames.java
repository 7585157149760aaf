package dev.rampline.app.feed.words;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** The names of months and weekdays, whole or cut short, in the usual western languages. */
public final class CalendarNames {
  private static final List<String> LANGUAGES =
      List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv");
  private static final int MAX_REMEMBERED = 1000;
  private static final Map<String, Integer> MONTHS =
      new ConcurrentHashMap<>(Map.of("mrz", 3, "mrt", 3));

  private CalendarNames() {}

  /** From 1 to 12, or 0 if the word is no month. */
  public static int month(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    Integer known = MONTHS.get(lower);
    if (known != null) {
      return known;
    }
    int month =
        find(
            Names.key(word),
            Month.values(),
            (value, locale) -> value.getDisplayName(TextStyle.FULL, locale));
    if (MONTHS.size() < MAX_REMEMBERED) {
      MONTHS.put(lower, month);
    }
    return month;
  }

  public static boolean isWeekday(String word) {
    return find(
            Names.key(word),
            DayOfWeek.values(),
            (value, locale) -> value.getDisplayName(TextStyle.FULL, locale))
        > 0;
  }

  private static <T extends Enum<T>> int find(
      String start, T[] values, BiFunction<T, Locale, String> name) {
    for (String language : LANGUAGES) {
      for (int i = 0; i < values.length; i++) {
        if (start.length() >= 2
            && Names.key(name.apply(values[i], Locale.forLanguageTag(language)))
                .startsWith(start)) {
          return i + 1;
        }
      }
    }
    return 0;
  }
}
