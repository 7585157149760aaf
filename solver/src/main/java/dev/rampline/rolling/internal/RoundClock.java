package dev.rampline.rolling.internal;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Outlook;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What moves a system on from one round to the next. A round goes by its interval's start. */
public sealed interface RoundClock permits LiveClock, EventClock {
  Gates gates();

  /** The feeds, each of one unit or of the whole system, that a round waits for. */
  List<Feed> awaited();

  /** When a forecast that does not say so counts as issued. */
  Instant impliedIssueTime(ForecastIssue issue, Instant recordTime);

  /**
   * Notes that news has come.
   *
   * @param feeds those it reports for
   * @throws BadInputException if it is too far ahead
   */
  SystemState admit(SystemState state, News news, List<Feed> feeds, Instant now);

  /** The parts in which news is taken in, since they may belong to different rounds. */
  List<News> partsOf(News news, Instant sentAt, Instant now);

  /** The first round that must be open for a part of news to be taken in. */
  Instant roundOf(News news);

  /** Null while it is not yet known. */
  @Nullable Instant firstRound(SystemState state, Instant now);

  /** Whether the open round has all that it waits for. */
  boolean isReady(SystemState state, Instant now);

  /** The round to open, if the open one closes now; else null. */
  @Nullable Instant nextRound(SystemState state, Instant now);

  /** Whether a trip reported now still revises a closed round. */
  boolean canRevise(Instant round, Instant now);

  /** Whether it is too late for a round to be given orders. */
  boolean isOver(Instant round, Instant now);

  /**
   * When a plan for a round, if it is made now, holds and how long it may take.
   *
   * @param calledFor the time of the last trip, derate, return or revision
   */
  Timing timing(Instant round, Instant calledFor, Instant now);

  /** When wall time alone will next change something; null if never. */
  @Nullable Instant wakeTime(SystemState state);

  /** Whether no forecast of a feed has come for a round. */
  default boolean isStale(Feed feed, Outlook outlook, Instant round) {
    Instant issuedAt = outlook.issuedAt(feed);
    return issuedAt == null || gates().round(issuedAt).isBefore(round);
  }
}
