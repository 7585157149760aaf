package dev.rampline.app.feed.publish;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.time.TimeOfDay;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A time that is given with a flag. Not API. */
public final class GivenTime {
  private GivenTime() {}

  /**
   * Null if the text is no time. A date alone means its midnight.
   *
   * @param zone for a time that states none
   */
  public static @Nullable Instant parse(String text, ZoneId zone) {
    Stamp stamp = Stamp.parse(text);
    LocalDate date =
        stamp == null || stamp.day().order() == null
            ? null
            : stamp.day().date(FeedHints.DateOrder.YMD);
    if (stamp == null || date == null) {
      return null;
    }
    TimeOfDay clock =
        Objects.requireNonNullElse(TimeOfDay.parse(stamp.time(), false), TimeOfDay.MIDNIGHT);
    return date.atStartOfDay()
        .plusSeconds(clock.seconds())
        .atZone(clock.offset() == null ? zone : clock.offset())
        .toInstant();
  }
}
