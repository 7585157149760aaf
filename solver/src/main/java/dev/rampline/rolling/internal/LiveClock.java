package dev.rampline.rolling.internal;

import static dev.rampline.model.internal.Times.earlier;
import static dev.rampline.model.internal.Times.later;
import static java.util.Objects.requireNonNull;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.UnitReport;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wall time closes each round at its gate, whatever the feeds do. */
public record LiveClock(Gates gates, List<Feed> awaited) implements RoundClock {
  private static final Duration FURTHEST_AHEAD = Duration.ofHours(1);

  /** Times this close count as one, since records take a while to come and clocks differ. */
  private static final Duration MOMENT = Duration.ofSeconds(5);

  /** A solve for a running interval gets this long, so that its orders come within a moment. */
  private static final Duration URGENT_SOLVE = Duration.ofSeconds(3);

  /** No orders are given for less of an interval than this. */
  private static final Duration SHORTEST_REST = Duration.ofSeconds(1);

  @Override
  public Instant impliedIssueTime(ForecastIssue issue, Instant recordTime) {
    return recordTime;
  }

  @Override
  public SystemState admit(SystemState state, News news, List<Feed> feeds, Instant now) {
    boolean announces =
        news instanceof UnitReport report
            && report.concernsService()
            && report.readings().isEmpty();
    if (news.time().isAfter(now.plus(announces ? Rounds.YEAR : FURTHEST_AHEAD))) {
      throw new BadInputException(
          "too far ahead: it is dated "
              + news.time()
              + ", over "
              + (announces ? "a year" : "an hour")
              + " from now");
    }
    // After a stop, what was sent in the meantime is judged by the time of the stop.
    Instant present = state.hasBegun() ? earlier(now, wakeTime(state)) : now;
    if (news instanceof ForecastIssue issue && !issue.end().isAfter(present)) {
      throw new BadInputException(
          "the forecast is wholly in the past: it runs from "
              + issue.start()
              + " to "
              + issue.end());
    }
    return state;
  }

  /** A trip, derate or return that is dated ahead is an announcement; a reading keeps its time. */
  @Override
  public List<News> partsOf(News news, Instant sentAt, Instant now) {
    if (!(news instanceof UnitReport report && report.concernsService())) {
      return List.of(news);
    }
    Instant told = report.time().isAfter(now.plus(MOMENT)) ? earlier(sentAt, now) : report.time();
    return report.readings().isEmpty()
        ? List.of(report.serviceAsToldAt(told))
        : List.of(report.serviceAsToldAt(told), report.withOnly(report.readings()));
  }

  /** A report bears on the interval that it falls in, even if gates have closed further ahead. */
  @Override
  public Instant roundOf(News news) {
    return news instanceof UnitReport
        ? gates.timeline().floor(news.time())
        : gates.round(news.time());
  }

  @Override
  public Instant firstRound(SystemState state, Instant now) {
    return gates.round(now);
  }

  @Override
  public boolean isReady(SystemState state, Instant now) {
    Instant open = state.open().start();
    return now.isAfter(gates.gate(open))
        || awaited.stream().noneMatch(feed -> isStale(feed, state.outlook(), open));
  }

  /** Of intervals that ended after the last plan ran out, there is nothing to say. */
  @Override
  public @Nullable Instant nextRound(SystemState state, Instant now) {
    Round open = state.open();
    if (!now.isAfter(gates.gate(open.start()))) {
      return null;
    }
    Instant next = gates.end(open.start());
    Instant running = gates.timeline().floor(now);
    return requireNonNull(open.closing()).plan().isEmpty() && running.isAfter(next)
        ? running
        : next;
  }

  @Override
  public boolean canRevise(Instant round, Instant now) {
    return !isOver(round, now);
  }

  @Override
  public boolean isOver(Instant round, Instant now) {
    return now.plus(SHORTEST_REST).isAfter(gates.end(round));
  }

  /**
   * A prompt revision holds from its cause, and any other from now: no plant can act in the past.
   */
  @Override
  public Timing timing(Instant round, Instant calledFor, Instant now) {
    Instant cause = later(round, earlier(calledFor, now));
    Instant from = now.isAfter(cause.plus(MOMENT)) ? now : cause;
    Instant gate = gates.gate(round);
    return new Timing(
        round,
        gate,
        isOver(round, now) ? round : from,
        now.isAfter(gate.plus(MOMENT)) ? Duration.between(gate, now) : Duration.ZERO,
        Duration.between(now, later(round, now.plus(URGENT_SOLVE))));
  }

  @Override
  public Instant wakeTime(SystemState state) {
    return gates.gate(state.open().start());
  }
}
