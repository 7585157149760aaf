package dev.rampline.app.feed.publish;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import dev.rampline.rolling.Timeline;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.SystemRules;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The running system that a file or a status is sent to. Not API. */
public record Target(SystemDefinition definition, Case system, SystemRules rules) {
  /**
   * The system of that id or, without an id, the only one there is.
   *
   * @param prefixFlag for the command that an error suggests
   */
  public static Target among(
      Map<String, SystemDefinition> systems, @Nullable String id, String prefixFlag) {
    if (systems.isEmpty()) {
      throw new BadInputException(
          "no system is defined yet; start one with 'rampline serve --case CASE"
              + prefixFlag
              + "'");
    }
    if (id == null && systems.size() > 1) {
      throw new BadInputException(
          "there are several systems, so give --system: " + Words.listed(systems.keySet()));
    }
    SystemDefinition definition = id == null ? systems.values().iterator().next() : systems.get(id);
    if (definition == null) {
      throw new BadInputException(
          "there is no system "
              + Words.quoted(String.valueOf(id))
              + Words.hint(String.valueOf(id), systems.keySet()));
    }
    return new Target(
        definition, CaseJson.parse(definition.getCaseJson()), new SystemRules(definition));
  }

  public Duration interval() {
    return Duration.ofMinutes(system.intervalMinutes());
  }

  public String id() {
    return definition.getSystem();
  }

  public ZoneId zone() {
    return ZoneId.of(definition.getZone());
  }

  /** The start of the first interval whose gate is at or after a time. */
  public Instant firstOpenAt(Instant time) {
    return new Timeline(system, zone())
        .ceiling(time.plus(Duration.ofMinutes(definition.getGateMinutes())));
  }

  /**
   * Refuses what the dispatcher would reject in any state. That needs no dispatcher, and does not
   * wait for one that is in a long solve.
   */
  public void requireAcceptable(UnitStatus status, Instant now) {
    requireAcceptable(() -> rules.check(status, now));
  }

  void requireAcceptable(Quantity quantity, Forecast forecast, Instant now) {
    requireAcceptable(() -> rules.check(quantity, forecast, now));
  }

  private static void requireAcceptable(Runnable check) {
    try {
      check.run();
    } catch (BadInputException bad) {
      throw bad.within("rejected");
    }
  }

  public boolean isLive() {
    return definition.getClock() == Clock.LIVE;
  }

  /** A time at which one of the system's intervals starts. */
  Instant origin(Instant near) {
    Series series = system.series();
    Instant start = series == null ? null : series.start();
    return start != null ? start : near.atZone(zone()).truncatedTo(ChronoUnit.DAYS).toInstant();
  }

  /** On the live clock the broker's time stamp says it; on the event clock, the round's gate. */
  @Nullable Instant issuedAt(Instant round) {
    return isLive() ? null : round.minus(Duration.ofMinutes(definition.getGateMinutes()));
  }

  /** Such a part of a file, as before a gap, would be rejected though the rest is of use. */
  boolean isOver(Forecast forecast, Instant now) {
    Duration length = interval().multipliedBy(forecast.getValues().size());
    return isLive() && !forecast.getStart().plus(length).isAfter(now);
  }

  Duration horizon() {
    return Duration.ofSeconds(Math.round(definition.getHorizonHours() * TimeOfDay.HOUR));
  }

  /** Refuses a feed that the dispatcher could only reject. */
  void requireUseFor(TimeSeries feed, Instant now) {
    String kind = QuantityNames.name(feed.quantity());
    List<String> units = feed.quantity().units(system).stream().map(Unit::id).toList();
    if (feed.quantity().input().isPerUnit() && units.isEmpty()) {
      throw new BadInputException("system " + id() + " has no unit that takes " + kind);
    }
    String source = feed.source();
    if (source != null && !units.contains(source)) {
      throw new BadInputException(
          "system "
              + id()
              + " has no unit "
              + Words.quoted(source)
              + " that takes "
              + kind
              + Words.hint(source, units));
    }
    if (isLive() && !feed.end().isAfter(now)) {
      throw new BadInputException(
          "the "
              + kind
              + " ends at "
              + feed.end()
              + ", which is past; --start next moves it to the first open interval");
    }
  }
}
