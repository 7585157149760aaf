package dev.rampline.app.feed.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the ways a time zone is written. */
public final class Zones {
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?:UTC|GMT|Z)?(?: ?([+-]) ?(\\d{1,2})(?::?([0-5]\\d))?)?(?: ?\\[.*| [A-Z]{3,5})?");
  private static final Pattern HOURS = Pattern.compile("[+-]?\\d{1,2}(\\.\\d+)?");

  /** Names of one offset, in minutes. */
  private static final Map<String, Integer> ABBREVIATIONS =
      table(
          "WET=0 WEST=60 BST=60 CET=60 CEST=120 MEZ=60 MESZ=120 EET=120 EEST=180 MSK=180 SAST=120 SGT=480 HKT=480 AWST=480 JST=540 KST=540 "
              + "ACST=570 ACDT=630 AEST=600 AEDT=660 NZST=720 NZDT=780 BRT=-180 ADT=-180 EST=-300 EDT=-240 CST=-360 CDT=-300 "
              + "MST=-420 MDT=-360 PST=-480 PDT=-420 AKST=-540 AKDT=-480 HST=-600",
          Integer::valueOf);

  /** Names of a local time that follows daylight saving. */
  private static final Map<String, String> PREVAILING =
      table(
          "CET/CEST=Europe/Brussels MEZ/MESZ=Europe/Berlin EET/EEST=Europe/Athens WET/WEST=Europe/Lisbon GMT/BST=Europe/London "
              + "EPT=America/New_York EST/EDT=America/New_York CPT=America/Chicago CST/CDT=America/Chicago "
              + "MPT=America/Denver MST/MDT=America/Denver PPT=America/Los_Angeles PST/PDT=America/Los_Angeles",
          name -> name);

  /** Names that do not tell the offset, so that {@code --zone} must. */
  private static final Set<String> VAGUE =
      Set.of("IST", "AST", "LST", "LT", "ET", "CT", "MT", "PT", "LOCAL");

  private Zones() {}

  /** A zone from its id, its usual name or its offset; null if the text is none of them. */
  public static @Nullable ZoneId named(String text) {
    String prevailing = PREVAILING.get(text.toUpperCase(Locale.ROOT));
    if (prevailing != null) {
      return ZoneId.of(prevailing);
    }
    if (HOURS.matcher(text).matches()) {
      return ofSeconds((int) Math.round(Double.parseDouble(text) * TimeOfDay.HOUR));
    }
    ZoneOffset offset = offset(text);
    return offset != null
        ? offset
        : ZoneId.getAvailableZoneIds().stream()
            .filter(text::equalsIgnoreCase)
            .findFirst()
            .map(ZoneId::of)
            .orElse(null);
  }

  /** The offset of a text like Z, +01:00, (UTC-5) or PDT; else null. */
  public static @Nullable ZoneOffset offset(String text) {
    String name =
        (text.startsWith("(") && text.endsWith(")") ? text.substring(1, text.length() - 1) : text)
            .toUpperCase(Locale.ROOT);
    Integer minutes = ABBREVIATIONS.get(name);
    if (minutes != null) {
      return ofSeconds(60 * minutes);
    }
    Matcher offset = OFFSET.matcher(name);
    if (name.isEmpty() || name.startsWith("[") || !offset.matches()) {
      return null;
    }
    if (offset.group(1) == null) {
      return ZoneOffset.UTC;
    }
    int seconds =
        TimeOfDay.HOUR * Integer.parseInt(offset.group(2))
            + (offset.group(3) == null ? 0 : 60 * Integer.parseInt(offset.group(3)));
    return ofSeconds(offset.group(1).equals("-") ? -seconds : seconds);
  }

  public static boolean isVague(String text) {
    String name = text.toUpperCase(Locale.ROOT);
    return VAGUE.contains(name) || PREVAILING.containsKey(name);
  }

  /** The local time that a winter name like CET is often loosely used for; else null. */
  public static @Nullable ZoneId looselyMeant(String name) {
    String pairStart = name.toUpperCase(Locale.ROOT) + "/";
    return pairStart.equals("GMT/")
        ? null
        : PREVAILING.keySet().stream()
            .filter(pair -> pair.startsWith(pairStart))
            .findFirst()
            .map(Zones::named)
            .orElse(null);
  }

  public static @Nullable ZoneOffset ofSeconds(int seconds) {
    return Math.abs(seconds) <= 14 * TimeOfDay.HOUR ? ZoneOffset.ofTotalSeconds(seconds) : null;
  }

  private static <V> Map<String, V> table(String entries, Function<String, V> value) {
    return Arrays.stream(entries.split(" "))
        .map(entry -> entry.split("=", 2))
        .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> value.apply(entry[1])));
  }
}
