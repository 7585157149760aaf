package dev.rampline.app.feed.time;

import dev.rampline.app.feed.FeedHints.DateOrder;
import dev.rampline.app.feed.words.CalendarNames;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that starts with a date.
 *
 * @param time the text after the date; empty if there is none
 */
public record Stamp(Day day, String time) {
  private static final int SHORTEST = "1/1/26".length();
  private static final int LONGEST = 100;

  /** The 13 of "14 Mar 13:00" is no year. */
  private static final String NOT_AN_HOUR = "(?!(?<= )\\d\\d?:)";

  private static final Pattern ORDINAL =
      Pattern.compile(
          "((?:19|20)\\d\\d)(?:[-/.: ](?=\\d{3}[T :]\\d)|-|(?=\\d{3}(?:$|[T ])))(\\d{3})(?!\\d)");
  private static final Pattern WEEKDAY = Pattern.compile("\\p{L}{2,10}\\.?,? +");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年년] ?(\\d{1,2})[-/.月월] ?(\\d{1,2})[日일]?(?!\\d)");
  private static final Pattern YEAR_UNSURE =
      Pattern.compile(
          "(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?" + NOT_AN_HOUR + "(\\d{4}|\\d{2})(?!\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          "(\\d{4}|\\d{1,2})(?:st|nd|rd|th|\\.)?[-/ ]?(\\p{L}{3,10})\\.?[-/, ]*"
              + NOT_AN_HOUR
              + "(\\d{4}|\\d{1,2})(?!\\d)");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(
          "(\\p{L}{3,10})\\.?[-/ ](\\d{1,2})(?:st|nd|rd|th)?[-/, ]+(\\d{4}|\\d{2}(?!:))(?!\\d)");
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)");
  private static final Pattern BEFORE_TIME =
      Pattern.compile("(?:[tT ,:_;@-]|at )*(?=\\d|[hH][eE]|$)");
  private static final Pattern BARE_NUMBER = Pattern.compile("\\d+([.,]\\d+(E\\d+)?)?");

  /** Null unless the text is a date with nothing after it but a time. A bare number is not one. */
  public static @Nullable Stamp parse(String text) {
    Stamp stamp = BARE_NUMBER.matcher(text).matches() ? null : split(text);
    return stamp != null && (stamp.time.isEmpty() || TimeOfDay.parse(stamp.time, false) != null)
        ? stamp
        : null;
  }

  /** For a column known to hold times, where a number may be a date. The time is not checked. */
  public static @Nullable Stamp parseTextOrNumber(String text) {
    Stamp stamp = split(text);
    if (stamp != null && stamp.time.length() <= "hhmmss".length()) {
      return stamp;
    }
    String spelled =
        text.length() <= "45000.00000000000000E0".length() ? Serials.spell(text) : null;
    return spelled == null ? stamp : split(spelled);
  }

  private static @Nullable Stamp split(String text) {
    if (text.length() < SHORTEST || text.length() > LONGEST) {
      return null;
    }
    Stamp stamp = splitAtDate(text);
    if (stamp != null) {
      return stamp;
    }
    Matcher weekday = WEEKDAY.matcher(text);
    return weekday.lookingAt() && CalendarNames.isWeekday(weekday.group())
        ? splitAtDate(text.substring(weekday.end()))
        : null;
  }

  private static @Nullable Stamp splitAtDate(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.lookingAt() || date.usePattern(COMPACT).lookingAt()) {
      return after(date, text, Day.of(number(date, 1), number(date, 2), number(date, 3)));
    }
    if (date.usePattern(ORDINAL).lookingAt()) {
      Day day = Day.ofYear(number(date, 1), number(date, 2));
      return day == null ? null : after(date, text, day);
    }
    if (date.usePattern(YEAR_UNSURE).lookingAt()) {
      return after(
          date,
          text,
          new Day(
              number(date, 1), number(date, 3), number(date, 4), null, date.group(2).equals(".")));
    }
    if (date.usePattern(DAY_THEN_NAME).lookingAt()) {
      DateOrder order = date.group(1).length() == 4 ? DateOrder.YMD : DateOrder.DMY;
      return after(
          date,
          text,
          new Day(
              number(date, 1), CalendarNames.month(date.group(2)), number(date, 3), order, false));
    }
    if (date.usePattern(NAME_THEN_DAY).lookingAt()) {
      return after(
          date, text, Day.of(number(date, 3), CalendarNames.month(date.group(1)), number(date, 2)));
    }
    return null;
  }

  private static @Nullable Stamp after(Matcher date, String text, Day day) {
    Matcher gap = BEFORE_TIME.matcher(text).region(date.end(), text.length());
    return day.second() != 0 && gap.lookingAt() ? new Stamp(day, text.substring(gap.end())) : null;
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }
}
