package dev.rampline.rolling.internal;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import dev.rampline.rolling.UnitReport;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which one system goes from round to round. Each method maps a state to the next, and
 * is told the time. A caller gives it news with {@link #receive} and time with {@link #advance},
 * then calls {@link #solve} while {@link #isDue}; it may pause or restart between any two calls.
 */
public record Rounds(RollingStep step, RoundClock clock) {
  static final Duration YEAR = Duration.ofDays(366);

  /**
   * The load, and each other uncertain feed, such as wind and sun, that has a series in the case.
   */
  public static List<Feed> usuallyAwaited(Case system) {
    Series series = system.series();
    return Feed.allOf(system).stream()
        .filter(feed -> feed.quantity().input().isUncertain())
        .filter(
            feed -> feed.equals(Feed.LOAD) || (series != null && !feed.valuesIn(series).isEmpty()))
        .toList();
  }

  /** A state that was stored, perhaps by an earlier release, made ready to go on. */
  public SystemState resume(SystemState state) {
    return tracking().resumed(state);
  }

  /**
   * Takes in news, or holds it until its round opens. No round closes meanwhile, so all the news
   * that waited can be taken in first.
   *
   * @throws BadInputException if the news does not fit the case or is too far ahead; then nothing
   *     has changed
   */
  public SystemState receive(
      SystemState state, News news, Instant sentAt, Instant now, Backlog backlog) {
    SystemState admitted = clock.admit(state, news, feedsOf(news), now);
    if (news instanceof ForecastIssue issue && issue.start().isAfter(issue.time().plus(YEAR))) {
      throw new BadInputException(
          "too far ahead: start, " + issue.start() + ", is over a year after its issue");
    }
    for (News part : clock.partsOf(news, sentAt, now)) {
      Instant round = clock.roundOf(part);
      if (state.hasBegun() && !round.isAfter(state.open().start())) {
        admitted = new NewsEffects(this, now).apply(admitted, part);
      } else if (!step.isOverAt(round)) {
        backlog.hold(round, part);
      }
    }
    return admitted;
  }

  /**
   * Whether news makes it useless to solve the round that is due: it changes an earlier round, or
   * stops a unit that the plan would give orders to.
   */
  public boolean overtakes(SystemState state, News news, Instant now) {
    int due = dueRound(state, now);
    if (due < 0
        || !(clock instanceof LiveClock
            && news instanceof UnitReport report
            && stillFits(report))) {
      return false;
    }
    UnitReport service = (UnitReport) clock.partsOf(report, now, now).get(0);
    NewsEffects effects = new NewsEffects(this, now);
    try {
      return effects.stops(state, service)
          || state.rounds().subList(0, due).stream()
              .anyMatch(round -> effects.revisesClosed(round, service));
    } catch (BadInputException rejectedInItsTurn) {
      return false;
    }
  }

  /** Moves on until a round is due or the open one must wait. */
  public SystemState advance(SystemState state, Instant now, Backlog backlog) {
    SystemState current = state;
    for (SystemState next = advanceOnce(current, now, backlog);
        next != null;
        next = advanceOnce(current, now, backlog)) {
      current = next;
    }
    return current;
  }

  /** Whether a round is waiting to be solved. */
  public boolean isDue(SystemState state, Instant now) {
    return dueRound(state, now) >= 0;
  }

  /** The start of the round that is to be solved next, while {@link #isDue}. */
  public Instant dueStart(SystemState state, Instant now) {
    return state.rounds().get(dueRound(state, now)).start();
  }

  /** When {@link #advance} or {@link #isDue} may next change with no news; null if never. */
  public @Nullable Instant wakeTime(SystemState state) {
    return state.hasBegun() && !step.isOverAt(state.open().start()) ? clock.wakeTime(state) : null;
  }

  /** Solves the earliest round that is due. A solver's failure is an outcome, and is not thrown. */
  public Outcome solve(SystemState state, Instant now) {
    return new Attempt(this, state, dueRound(state, now)).run(now);
  }

  /** Gives up on the earliest round that is due. */
  public Outcome fail(SystemState state, Instant now, Throwable cause) {
    return new Attempt(this, state, dueRound(state, now)).failed(cause);
  }

  Tracking tracking() {
    return clock instanceof LiveClock
        ? new CourseTracking(step, clock.gates())
        : new RoundTracking(step.system(), clock.gates());
  }

  /** The case may have been replaced while the news was held. */
  boolean stillFits(News news) {
    try {
      feedsOf(news);
      return true;
    } catch (BadInputException unitIsGone) {
      return false;
    }
  }

  /** The feeds that news reports for, once it has been checked against the case. */
  private List<Feed> feedsOf(News news) {
    if (news instanceof ForecastIssue issue) {
      List<Feed> feeds = issue.feed().resolve(step.system());
      feeds.forEach(feed -> Plausibility.require(issue, feed, step.system()));
      return feeds;
    }
    ((UnitReport) news).requireFits(step.system());
    Plausibility.require((UnitReport) news, step.system());
    return List.of();
  }

  /** Null if there is nothing to do without a solve. */
  private @Nullable SystemState advanceOnce(SystemState state, Instant now, Backlog backlog) {
    if (!state.hasBegun()) {
      Instant first = clock.firstRound(state, now);
      return first == null ? null : open(state, List.of(), PlantState.at(first), now, backlog);
    }
    SystemState halted = new NewsEffects(this, now).outageBegun(state);
    if (halted != null) {
      return halted;
    }
    int due = dueRound(state, now);
    if (due >= 0) {
      Round round = state.rounds().get(due);
      boolean moot = clock.isOver(round.start(), now) && !round.leansOnEarlierPlan();
      return moot ? new Attempt(this, state, due).unsolved() : null;
    }
    Round open = state.open();
    PlantState closing = open.closing();
    Instant next = closing == null || open.due() ? null : clock.nextRound(state, now);
    if (closing == null || next == null) {
      return null;
    }
    List<Round> closed =
        state.rounds().stream()
            .filter(round -> clock.canRevise(round.start(), now))
            .map(Round::closed)
            .toList();
    PlantState opening = next.equals(closing.start()) ? closing : closing.movedTo(next, next);
    return open(
        state, closed, opening.withRestrictions(open.opening().restrictions()), now, backlog);
  }

  private SystemState open(
      SystemState state, List<Round> closed, PlantState opening, Instant now, Backlog backlog) {
    List<Round> all = Stream.concat(closed.stream(), Stream.of(Round.from(opening))).toList();
    SystemState opened =
        tracking()
            .opened(
                state.withRounds(all), state.hasBegun() ? state.open().readings() : Readings.NONE);
    NewsEffects effects = new NewsEffects(this, now);
    for (News news : backlog.release(opening.start())) {
      opened = effects.applyIfItFits(opened, news);
    }
    return opened;
  }

  private int dueRound(SystemState state, Instant now) {
    int open = state.rounds().size() - 1;
    for (int index = 0; index <= open; index++) {
      Round round = state.rounds().get(index);
      boolean tried = round.revision() > 0 || round.closing() != null;
      if (round.due()
          && !step.isOverAt(round.start())
          && (index < open || tried || clock.isReady(state, now))) {
        return index;
      }
    }
    return -1;
  }
}
