package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.StatedZone;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.time.Zones;
import dev.rampline.model.BadInputException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The zone of the stamps that state no offset.
 *
 * @param description the zone and who said so, for the user
 */
record ZoneChoice(ZoneId zone, String description) {
  /** The time column's own title overrules {@code --zone}, which overrules the lines above it. */
  static ZoneChoice of(
      List<Reading> readings, WallClock wall, TimeColumns columns, Layout layout, FeedHints hints) {
    if (readings.stream().allMatch(reading -> reading.clock().offset() != null)) {
      ZoneOffset first = Objects.requireNonNull(readings.get(0).clock().offset());
      return new ZoneChoice(
          first, "offsets as stamped (first " + name(first) + ")" + overruling(hints));
    }
    StatedZone stated = columns.statedZone();
    if (hints.zone() != null && (stated == null || !stated.isCertain())) {
      return new ZoneChoice(hints.zone(), "zone " + name(hints.zone()));
    }
    if (stated == null) {
      stated = StatedZone.inPreamble(layout.preamble());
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

  private static String overruling(FeedHints hints) {
    return hints.zone() == null ? "" : " and not by --zone";
  }

  private static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }
}
