package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Zones;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A zone that a file states for its times.
 *
 * @param text as written
 */
public record StatedZone(String text, ZoneId zone) {
  private static final Pattern IN_TITLE =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:utc|gmt) ?[+-] ?\\d{1,2}(?::?\\d\\d)?|[a-z]{3,}(?:/[a-z_]{3,}){1,2}|utc|gmt|(?!west)[a-z]{3,4})(?![a-z])");

  /** The zone in a column's title, as in "Time (CET/CEST)" or "datetime_utc". */
  static @Nullable StatedZone inTitle(String title) {
    return allIn(title).stream().findFirst().orElse(null);
  }

  static List<StatedZone> allIn(String text) {
    List<StatedZone> zones = new ArrayList<>();
    Matcher candidates =
        IN_TITLE.matcher(
            text.replaceAll("(?<=[a-z])(?=UTC|Utc|GMT)|(?<=UTC|GMT)(?=[A-Z][a-z])", " "));
    while (candidates.find()) {
      String name = candidates.group();
      ZoneId zone = Zones.named(name);
      // Old ids such as Cuba, MET or PRC are more likely to be plain words.
      if (zone instanceof ZoneOffset
          || (zone != null && (name.contains("/") || Zones.isVague(name)))) {
        zones.add(new StatedZone(name, zone));
      }
    }
    return zones;
  }

  /** Whether it is exact enough to overrule {@code --zone}, as a winter name like CET is not. */
  public boolean isCertain() {
    return Zones.looselyMeant(text) == null;
  }
}
