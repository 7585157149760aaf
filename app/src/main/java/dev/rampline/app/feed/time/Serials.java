package dev.rampline.app.feed.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells times that are stored as numbers: spreadsheet day counts and Unix times. */
public final class Serials {
  /** The day count of 1 January 2100. */
  public static final int LAST_DAY = 73_051;

  /** The day count of 1 January 1950. */
  private static final int FIRST_DAY = 18_264;

  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final Pattern DAY_COUNT = Pattern.compile("\\d{5}([.,]\\d+(E0)?)?");
  private static final Pattern UNIX_TIME = Pattern.compile("(\\d{9,10}?)(\\d{3})?(\\.0+)?");

  /** A day count with four decimals is this far from the minute it means, at most. */
  private static final int ROUNDING_SECONDS = 5;

  private Serials() {}

  /** The ISO spelling of a day count, or of Unix seconds or milliseconds; else null. */
  static @Nullable String spell(String number) {
    if (DAY_COUNT.matcher(number).matches()) {
      double days = Double.parseDouble(number.replace(',', '.'));
      return days >= FIRST_DAY && days < LAST_DAY ? stamp(days) : null;
    }
    Matcher unix = UNIX_TIME.matcher(number);
    return unix.matches() ? Instant.ofEpochSecond(Long.parseLong(unix.group(1))).toString() : null;
  }

  public static String stamp(double days) {
    return DAY_ZERO.plusSeconds(seconds(days)).toString();
  }

  /** A time of day from a fraction of a day, where 1 is 24:00. */
  public static String clock(double days) {
    long seconds = seconds(days);
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private static long seconds(double days) {
    long seconds = Math.round(days * TimeOfDay.DAY);
    long minute = Math.round(seconds / 60.0) * 60;
    return Math.abs(seconds - minute) <= ROUNDING_SECONDS ? minute : seconds;
  }
}
