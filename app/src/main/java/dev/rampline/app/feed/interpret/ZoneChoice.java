package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.StatedZone;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.table.ZoneAbove;
import dev.rampline.app.feed.time.Zones;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The zone of the stamps that state no offset.
 *
 * @param description the zone and who said so, for the user
 */
record ZoneChoice(ZoneId zone, String description) {
  /** The time column's own title overrules {@code --zone}, which overrules the lines above it. */
  static ZoneChoice of(
      PackedReadings readings,
      WallClock wall,
      TimeColumns columns,
      Layout layout,
      FeedHints hints,
      Consumer<String> notes) {
    if (readings.indices().allMatch(i -> readings.clock(i).offset() != null)) {
      ZoneOffset first = Objects.requireNonNull(readings.clock(0).offset());
      return new ZoneChoice(
          wall.keepsToUtcHours() ? ZoneOffset.UTC : first,
          "offsets as stamped (first " + name(first) + ")" + overruling(hints));
    }
    StatedZone stated = columns.statedZone();
    if (hints.zone() != null && (stated == null || !stated.isCertain())) {
      StatedZone above = stated == null ? ZoneAbove.of(layout, columns) : null;
      if (above != null
          && above.isCertain()
          && differ(above.zone(), hints.zone(), wall.midnight(0))) {
        notes.accept(
            "warning: the text above the table gives the zone as "
                + Words.quoted(above.text())
                + ", but --zone overrules it");
      }
      return new ZoneChoice(hints.zone(), "zone " + name(hints.zone()));
    }
    if (stated == null) {
      stated = ZoneAbove.of(layout, columns);
    }
    if (stated == null) {
      throw new BadInputException(
          "its times state no zone; give --zone, such as UTC, Europe/Berlin or -05:00");
    }
    requireWinter(stated, readings.size(), wall);
    return new ZoneChoice(
        stated.zone(), "zone " + name(stated.zone()) + " as the file states" + overruling(hints));
  }

  /** "CET" on a summer's day may mean that offset, or the local time that goes by its name. */
  private static void requireWinter(StatedZone stated, int count, WallClock wall) {
    ZoneId local = Zones.looselyMeant(stated.text());
    if (local != null
        && IntStream.range(0, count)
            .anyMatch(
                i ->
                    local
                        .getRules()
                        .isDaylightSavings(
                            Instant.ofEpochSecond(wall.midnight(i) + wall.seconds(i))))) {
      throw new BadInputException(
          "it says "
              + stated.text()
              + " but has summer dates; give --zone "
              + local
              + " if it follows daylight saving, or else --zone="
              + stated.zone());
    }
  }

  private static boolean differ(ZoneId one, ZoneId other, long second) {
    Instant time = Instant.ofEpochSecond(second);
    return !one.getRules().getOffset(time).equals(other.getRules().getOffset(time));
  }

  private static String overruling(FeedHints hints) {
    return hints.zone() == null ? "" : " and not by --zone";
  }

  private static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }
}
