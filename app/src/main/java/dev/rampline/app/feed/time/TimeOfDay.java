package dev.rampline.app.feed.time;

import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as written.
 *
 * @param seconds from midnight; 24:00 is a whole day
 * @param offset the one that the text states
 * @param repeated whether it is marked as the second pass of the hour that autumn repeats
 * @param range whether it is the start of a range such as 01:00 - 02:00
 */
public record TimeOfDay(int seconds, @Nullable ZoneOffset offset, boolean repeated, boolean range) {
  public static final int HOUR = 3600;
  public static final int DAY = 24 * HOUR;
  public static final TimeOfDay MIDNIGHT = at(0);

  private static final Pattern TIME =
      Pattern.compile(
          "(?:he ?)?(?<hour>\\d{1,2})(?<pass>[ab](?=:))?(?:[:.h]?(?<minute>[0-5]\\d)(?:[:.]?(?<second>[0-5]\\d)(?:[.,]\\d+)?)?)?"
              + " *(?:(?<half>[ap])\\.? ?m\\b\\.?|uhr\\b|h\\b)? *(?<mark>dst\\b|x\\b|\\*)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern RANGE_END =
      Pattern.compile("(?: +(?:-|to|bis) +| ?~ ?|/(?=\\d{4}-)|-(?=\\d+[-./]\\d+[-./]))(?=\\d)");

  public static TimeOfDay at(int seconds) {
    return new TimeOfDay(seconds, null, false, false);
  }

  /**
   * Reads a time, with any zone and range after it; null if the text is something else.
   *
   * @param dashIsRange whether 01:00-02:00 is a range, and not a time at an offset of −2 hours
   */
  public static @Nullable TimeOfDay parse(String text, boolean dashIsRange) {
    int rangeAt =
        text.length() <= "00:00".length() && !dashIsRange ? -1 : rangeAt(text, dashIsRange);
    String start = rangeAt < 0 ? text : text.substring(0, rangeAt);
    Matcher time = TIME.matcher(start);
    if (!time.lookingAt()) {
      return null;
    }
    String zone = start.substring(time.end()).strip();
    ZoneOffset offset = zone.isEmpty() ? null : Zones.offset(zone);
    int hour = Integer.parseInt(time.group("hour"));
    String half = time.group("half");
    if (hour > (half == null ? 25 : 12)
        || (offset == null && !zone.isEmpty() && !Zones.isVague(zone))) {
      return null;
    }
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    boolean repeated = time.group("mark") != null || "b".equalsIgnoreCase(time.group("pass"));
    return new TimeOfDay(
        hour * HOUR + 60 * orZero(time.group("minute")) + orZero(time.group("second")),
        offset,
        repeated,
        rangeAt >= 0);
  }

  /** The end of a range, or empty if the text is none. */
  public static String rangeEnd(String text) {
    Matcher range = RANGE_END.matcher(text);
    return range.find() ? text.substring(range.end()) : "";
  }

  /** The text up to and with a range's dash, which is all that {@link #parse} depends on. */
  public static String withoutRangeEnd(String text) {
    int dash = text.indexOf(" - ");
    return dash < 0 ? text : text.substring(0, dash + " - ".length());
  }

  public TimeOfDay withOffset(ZoneOffset value) {
    return new TimeOfDay(seconds, value, repeated, range);
  }

  private static int rangeAt(String text, boolean dashIsRange) {
    Matcher range = RANGE_END.matcher(text);
    if (range.find()) {
      return range.start();
    }
    return dashIsRange ? text.indexOf('-') : -1;
  }

  private static int orZero(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
