package dev.rampline.rolling.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import dev.rampline.rolling.UnitReport;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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

  /**
   * Takes in news, or holds it until its round opens.
   *
   * @param state as {@link #advance} left it at this time
   * @throws BadInputException if the news does not fit the case or is too far ahead; then nothing
   *     has changed
   */
  public SystemState receive(SystemState state, News news, Instant now, Backlog backlog) {
    SystemState admitted = clock.admit(state, news, feedsOf(news), now);
    if (news instanceof ForecastIssue issue && issue.start().isAfter(issue.time().plus(YEAR))) {
      throw new BadInputException(
          "too far ahead: start, " + issue.start() + ", is over a year after its issue");
    }
    Instant round = clock.gates().round(news.time());
    if (state.hasBegun() && !round.isAfter(state.open().start())) {
      admitted = new NewsEffects(this, now).apply(admitted, news);
    } else if (!step.isOverAt(round)) {
      backlog.hold(round, news);
    }
    return advance(admitted, now, backlog);
  }

  /** Opens the first round or the next, if it is time and the open one has been solved. */
  public SystemState advance(SystemState state, Instant now, Backlog backlog) {
    if (!state.hasBegun()) {
      Instant first = clock.firstRound(state, now);
      return first == null ? state : open(state, List.of(), PlantState.at(first), now, backlog);
    }
    Round open = state.open();
    PlantState closing = open.closing();
    if (closing == null || state.rounds().stream().anyMatch(Round::due)) {
      return state;
    }
    Instant next = clock.nextRound(state, now);
    if (next == null) {
      return state;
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

  /** Whether a round is waiting to be solved. */
  public boolean isDue(SystemState state, Instant now) {
    return dueRound(state, now) >= 0;
  }

  /** When {@link #advance} or {@link #isDue} may next change with no news; null if never. */
  public @Nullable Instant wakeTime(SystemState state) {
    return state.hasBegun() && !step.isOverAt(state.open().start()) ? clock.wakeTime(state) : null;
  }

  /** Solves the earliest round that is due. A solver's failure is an outcome, and is not thrown. */
  public Outcome solve(SystemState state, Instant now) {
    int index = dueRound(state, now);
    Round round = state.rounds().get(index);
    try {
      Plan plan = step.plan(round.state(), state.outlook());
      int revision = round.revision() + 1;
      return new Outcome.Planned(
          passOn(state, index, round.tried(revision, plan.next())),
          round.start(),
          revision,
          plan,
          freshness(state.outlook(), round.start()));
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError failure) {
      PlantState closing = requireNonNullElse(round.closing(), coast(round.state()));
      Round tried = round.tried(round.revision(), closing);
      return new Outcome.Failed(state.withRound(index, tried), round.start(), failure);
    }
  }

  /** The feeds that news reports for, once it has been checked against the case. */
  List<Feed> feedsOf(News news) {
    if (news instanceof ForecastIssue issue) {
      return issue.feed().resolve(step.system());
    }
    ((UnitReport) news).requireFits(step.system());
    return List.of();
  }

  private SystemState open(
      SystemState state, List<Round> closed, PlantState opening, Instant now, Backlog backlog) {
    SystemState opened =
        state.withRounds(Stream.concat(closed.stream(), Stream.of(Round.from(opening))).toList());
    NewsEffects effects = new NewsEffects(this, now);
    for (News news : backlog.release(opening.start())) {
      if (stillFits(news)) {
        opened = effects.apply(opened, news);
      }
    }
    return opened;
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

  private int dueRound(SystemState state, Instant now) {
    int open = state.rounds().size() - 1;
    for (int index = 0; index <= open; index++) {
      Round round = state.rounds().get(index);
      if (round.due()
          && !step.isOverAt(round.start())
          && (index < open || round.closing() != null || clock.isReady(state, now))) {
        return index;
      }
    }
    return -1;
  }

  /** A closed round that is revised leaves the next in another state, so that is revised too. */
  private static SystemState passOn(SystemState state, int index, Round solved) {
    if (index == state.rounds().size() - 1) {
      return state.withOpen(solved);
    }
    Round next = state.rounds().get(index + 1);
    PlantState opening =
        requireNonNull(solved.closing()).withRestrictions(next.opening().restrictions());
    return state
        .withRound(index, solved.closed())
        .withRound(index + 1, next.withOpening(opening).dueAgain());
  }

  private PlantState coast(PlantState state) {
    return state.plan().isEmpty()
        ? state.movedTo(step.timeline().plus(state.start(), 1), state.since())
        : state.after(step.system(), state.plan());
  }

  private List<Outcome.Freshness> freshness(Outlook outlook, Instant round) {
    Set<Feed> feeds = new LinkedHashSet<>(clock.awaited());
    outlook.curves().keySet().stream()
        .sorted(Comparator.comparing(Feed::toString))
        .forEach(feed -> feeds.addAll(feed.resolve(step.system())));
    return feeds.stream()
        .map(
            feed ->
                new Outcome.Freshness(
                    feed,
                    outlook.issuedAt(feed),
                    clock.awaited().contains(feed) && clock.isStale(feed, outlook, round)))
        .toList();
  }
}
