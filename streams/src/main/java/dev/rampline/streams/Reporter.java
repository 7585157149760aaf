package dev.rampline.streams;

import static dev.rampline.model.internal.Times.later;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.rolling.internal.Coverage;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.streams.store.ScheduleSummary;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the topics and the listener what came of a round. */
final class Reporter {
  private static final Logger LOG = LoggerFactory.getLogger(Reporter.class);

  private final Publisher publisher;
  private final DispatchListener listener;

  Reporter(Publisher publisher, DispatchListener listener) {
    this.publisher = publisher;
    this.listener = listener;
  }

  void report(RunningSystem system, Outcome outcome, Instant now) {
    if (outcome instanceof Outcome.Failed failed) {
      Throwable cause = failed.cause();
      LOG.debug("{}: the solve failed", system.id(), cause);
      publisher.fail(
          system.id(),
          failed.start(),
          "has no new schedule: "
              + (cause instanceof BadInputException ? cause.getMessage() : cause));
      return;
    }
    Outcome.Planned planned = (Outcome.Planned) outcome;
    ScheduleSummary last = system.last();
    Instant dispatchedUntil =
        last == null || !system.isLive() ? planned.start() : last.dispatchedUntil();
    Schedule schedule =
        ScheduleRecords.schedule(system.id(), planned, RoundWarnings.of(planned, dispatchedUntil));
    List<Setpoint> setpoints =
        planned.missed()
            ? List.of()
            : system.system().units().stream()
                .map(unit -> ScheduleRecords.setpoint(schedule, unit))
                .toList();
    ScheduleSummary summary = summary(planned, dispatchedUntil, now);
    long lagMillis = System.currentTimeMillis() - system.calledAt().toEpochMilli();
    publisher.publish(schedule, setpoints, Duration.ofMillis(Math.max(0, lagMillis)));
    system.published(summary);
    listener.summarised(system.id(), summary);
  }

  private static ScheduleSummary summary(
      Outcome.Planned planned, Instant dispatchedUntil, Instant now) {
    Problem problem = planned.plan().problem();
    List<Interval> intervals = planned.plan().schedule().intervals();
    List<Coverage.Freshness> feeds = planned.coverage().feeds();
    Instant end = planned.start().plus(Duration.ofMinutes(problem.system().intervalMinutes()));
    return new ScheduleSummary(
        now,
        later(end, dispatchedUntil),
        feeds.stream()
            .map(Coverage.Freshness::issuedAt)
            .filter(Objects::nonNull)
            .min(Instant::compareTo)
            .orElse(null),
        planned.plan().schedule().gapPercent(),
        mwh(problem, intervals, Interval::unservedMw),
        mwh(problem, intervals, Interval::reserveShortMw),
        planned.plan().schedule().solveMillis(),
        names(feeds, Coverage.Freshness::stale),
        names(feeds, Coverage.Freshness::assumed));
  }

  private static double mwh(Problem problem, List<Interval> plan, ToDoubleFunction<Interval> mw) {
    return IntStream.range(0, plan.size())
        .mapToDouble(t -> problem.hours(t) * mw.applyAsDouble(plan.get(t)))
        .sum();
  }

  private static List<String> names(
      List<Coverage.Freshness> feeds, Predicate<Coverage.Freshness> wanted) {
    return feeds.stream().filter(wanted).map(feed -> feed.feed().toString()).toList();
  }
}
