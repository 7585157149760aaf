package dev.rampline.rolling.internal;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wall time closes each round at its gate, whatever the feeds do. */
public record LiveClock(Gates gates, List<Feed> awaited) implements RoundClock {
  private static final Duration FURTHEST_AHEAD = Duration.ofHours(1);

  /** After a longer stop, solving every missed round would only keep the present waiting. */
  private static final Duration LONGEST_CATCH_UP = Duration.ofDays(1);

  @Override
  public Instant impliedIssueTime(ForecastIssue issue, Instant recordTime) {
    return recordTime;
  }

  @Override
  public SystemState admit(SystemState state, News news, List<Feed> feeds, Instant now) {
    if (news.time().isAfter(now.plus(FURTHEST_AHEAD))) {
      throw new BadInputException(
          "too far ahead: it is dated " + news.time() + ", over an hour from now");
    }
    return state;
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

  @Override
  public @Nullable Instant nextRound(SystemState state, Instant now) {
    Instant open = state.open().start();
    if (!now.isAfter(gates.gate(open))) {
      return null;
    }
    Instant next = gates.timeline().plus(open, 1);
    return next.isBefore(now.minus(LONGEST_CATCH_UP)) ? gates.round(now) : next;
  }

  @Override
  public boolean canRevise(Instant round, Instant now) {
    return gates.timeline().plus(round, 1).isAfter(now);
  }

  @Override
  public Instant wakeTime(SystemState state) {
    return gates.gate(state.open().start());
  }
}
