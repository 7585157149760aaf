package dev.rampline.app.web;

import dev.rampline.model.CaseJson;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the live page knows of one system. It has no round until its first schedule. */
record WatchedSystem(
    Setup setup, Trace trace, @Nullable RoundSummary round, List<Refusal> refusals) {
  /** What the system's definition says. */
  record Setup(String id, Clock clock, ZoneId zone, @Nullable Instant end, Fleet fleet) {
    static Setup of(SystemDefinition definition) {
      return new Setup(
          definition.getSystem(),
          definition.getClock(),
          ZoneId.of(definition.getZone()),
          definition.getEnd(),
          Fleet.of(CaseJson.parse(definition.getCaseJson())));
    }
  }

  WatchedSystem(Setup setup) {
    this(setup, Trace.EMPTY, null, List.of());
  }

  WatchedSystem with(Setup replacement) {
    return new WatchedSystem(replacement, trace, round, refusals);
  }

  WatchedSystem with(Schedule schedule, Instant publishedAt) {
    RoundSummary next = RoundSummary.of(schedule, publishedAt, setup.fleet());
    return new WatchedSystem(setup, trace.after(schedule, next.gapPercent()), next, refusals);
  }

  WatchedSystem with(Refusal refusal) {
    return new WatchedSystem(setup, trace, round, refusal.addedTo(refusals));
  }

  WatchedSystem within(long bytes) {
    return new WatchedSystem(setup, trace.within(bytes), round, refusals);
  }

  /** The system's own time: on the event clock, the start of its newest round. */
  Instant now(Instant wallTime) {
    return setup.clock() == Clock.EVENT && round != null
        ? Instant.ofEpochMilli(round.start())
        : wallTime;
  }

  /** The place in the trace of the interval that is running; null if no schedule covers it. */
  @Nullable Integer running(Instant wallTime) {
    return trace.indexAt(now(wallTime), Duration.ofMinutes(setup.fleet().intervalMinutes()));
  }

  Condition condition(Instant wallTime) {
    long lastSuccess = round == null ? 0 : round.publishedAt();
    if (refusals.stream().anyMatch(refusal -> refusal.failsARoundAfter(lastSuccess))) {
      return Condition.FAILED;
    }
    if (round == null) {
      return Condition.WAITING;
    }
    Instant due =
        Instant.ofEpochMilli(round.start())
            .plus(Duration.ofMinutes(setup.fleet().intervalMinutes()));
    Instant end = setup.end();
    if (now(wallTime).isAfter(due) && (end == null || due.isBefore(end))) {
      return Condition.LATE;
    }
    if (round.feeds().first().stream().anyMatch(RoundSummary.Freshness::assumed)) {
      return Condition.ASSUMED;
    }
    if (round.shortfalls().total() > 0) {
      return Condition.SHORTFALL;
    }
    if (round.feeds().first().stream().anyMatch(RoundSummary.Freshness::stale)) {
      return Condition.STALE;
    }
    return round.warnings().total() > 0 ? Condition.WARNING : Condition.OK;
  }
}
