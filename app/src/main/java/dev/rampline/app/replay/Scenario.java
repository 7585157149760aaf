package dev.rampline.app.replay;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.rolling.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a replay is asked to simulate.
 *
 * @param today where the case and the files have no time of their own, it runs on this day
 * @param days null for as long as the series, or the files that replace it
 * @param errorPercent the deviation of a forecast a day ahead; null for no simulated weather
 * @param zone null for that of the files, or else UTC
 * @param series files in place of the case's series
 * @param actuals files of what really happened
 */
public record Scenario(
    Case system,
    Instant today,
    @Nullable Integer days,
    @Nullable Double errorPercent,
    long seed,
    double horizonHours,
    @Nullable ZoneId zone,
    List<DataFile> series,
    List<DataFile> actuals) {
  /** A case's own series, repeated for some days under simulated weather, in UTC. */
  public static Scenario of(Case system, Instant today, int days, double errorPercent, long seed) {
    return new Scenario(system, today, days, errorPercent, seed, 24, null, List.of(), List.of());
  }

  /** The span of the input data: that of the files which replace the series, or else its own. */
  Span source() {
    Duration step = Duration.ofMinutes(system.intervalMinutes());
    ZoneId clock =
        zone != null
            ? zone
            : Stream.concat(series.stream(), actuals.stream())
                .findFirst()
                .map(DataFile::zone)
                .orElse(ZoneOffset.UTC);
    Timeline timeline = new Timeline(system, clock);
    if (!series.isEmpty()) {
      DataFile leading =
          series.stream().filter(DataFile::holdsLoad).findFirst().orElse(series.get(0));
      return Span.between(timeline.floor(leading.start()), leading.end(), step, clock);
    }
    Series own = system.series();
    if (own == null) {
      throw new BadInputException(
          "case " + system.name() + " has no series; give it one with --series load=FILE");
    }
    Instant day = actuals.isEmpty() ? today : actuals.get(0).start();
    Instant start =
        timeline.ceiling(
            requireNonNullElse(
                own.start(), day.atZone(clock).truncatedTo(ChronoUnit.DAYS).toInstant()));
    return new Span(start, step, own.length(), clock);
  }

  /** The span that is replayed. */
  Span span() {
    Span source = source();
    return days == null
        ? source
        : Span.between(
            source.start(),
            source.start().plus(Duration.ofDays(days)),
            source.step(),
            source.zone());
  }
}
