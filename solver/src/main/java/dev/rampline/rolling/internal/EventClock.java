package dev.rampline.rolling.internal;

import static dev.rampline.model.internal.Times.later;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.internal.SystemState.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The awaited feeds close each round, by all reporting for a later one. So the binding schedules do
 * not depend on how those feeds interleave.
 */
public record EventClock(Gates gates, List<Feed> awaited) implements RoundClock {
  private static final Duration LONGEST_JUMP = Duration.ofDays(31);

  public EventClock {
    if (awaited.isEmpty()) {
      throw new BadInputException("awaitedFeeds is empty, so nothing would move the event clock");
    }
  }

  @Override
  public Instant impliedIssueTime(ForecastIssue issue, Instant recordTime) {
    return gates.gate(gates.timeline().floor(issue.start()));
  }

  @Override
  public SystemState admit(SystemState state, News news, List<Feed> feeds, Instant now) {
    Instant round = gates.round(news.time());
    if (round.isAfter(now.plus(Rounds.YEAR))) {
      throw new BadInputException(
          "too far ahead: its round, " + round + ", is over a year from today");
    }
    Map<Feed, Progress> progress = new HashMap<>(state.progress());
    for (Feed feed : feeds) {
      Progress known = progress.getOrDefault(feed, new Progress(round, round));
      // A feed that reports seldom must not be locked out while the others move the clock on.
      Instant last =
          state.hasBegun() ? later(known.latest(), state.open().start()) : known.latest();
      if (round.isAfter(last.plus(LONGEST_JUMP))) {
        throw new BadInputException(
            "too far ahead: its round, "
                + round
                + ", is over 31 days past the last of "
                + feed
                + ", "
                + known.latest()
                + "; to start afresh, remove the system and add it again");
      }
      progress.put(feed, new Progress(known.first(), later(known.latest(), round)));
    }
    return state.withProgress(progress);
  }

  @Override
  public List<News> partsOf(News news, Instant sentAt, Instant now) {
    return List.of(news);
  }

  @Override
  public Instant roundOf(News news) {
    return gates.round(news.time());
  }

  @Override
  public @Nullable Instant firstRound(SystemState state, Instant now) {
    Instant first = Instant.MIN;
    for (Feed feed : awaited) {
      Progress progress = state.progress().get(feed);
      if (progress == null) {
        return null;
      }
      first = later(first, progress.first());
    }
    return gates.timeline().ceiling(first);
  }

  @Override
  public boolean isReady(SystemState state, Instant now) {
    return !reportedByAll(state).isBefore(state.open().start());
  }

  @Override
  public @Nullable Instant nextRound(SystemState state, Instant now) {
    Instant open = state.open().start();
    return reportedByAll(state).isAfter(open) ? gates.timeline().plus(open, 1) : null;
  }

  @Override
  public boolean canRevise(Instant round, Instant now) {
    return false;
  }

  @Override
  public boolean isOver(Instant round, Instant now) {
    return false;
  }

  @Override
  public Timing timing(Instant round, Instant calledFor, Instant now) {
    return new Timing(round, gates.gate(round), round, Duration.ZERO, null);
  }

  @Override
  public @Nullable Instant wakeTime(SystemState state) {
    return null;
  }

  /** The awaited feeds that the system waits for while another is further on. */
  public List<Feed> laggards(SystemState state) {
    Instant slowest = reportedByAll(state);
    List<Feed> behind =
        awaited.stream().filter(feed -> latest(state, feed).equals(slowest)).toList();
    return behind.size() == awaited.size() ? List.of() : behind;
  }

  private Instant reportedByAll(SystemState state) {
    return awaited.stream()
        .map(feed -> latest(state, feed))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static Instant latest(SystemState state, Feed feed) {
    Progress progress = state.progress().get(feed);
    return progress == null ? Instant.MIN : progress.latest();
  }
}
