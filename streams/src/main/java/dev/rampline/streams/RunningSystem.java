package dev.rampline.streams;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.News;
import dev.rampline.rolling.internal.Backlog;
import dev.rampline.rolling.internal.EventClock;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.rolling.internal.Replacement;
import dev.rampline.rolling.internal.Rounds;
import dev.rampline.rolling.internal.SystemState;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.Envelope;
import dev.rampline.streams.store.StoreSection;
import dev.rampline.streams.store.StoredBacklog;
import dev.rampline.streams.store.StoredState;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * One system as its task holds it: the parsed definition and the state, which stay in memory so
 * that neither is read again for each record. Call {@link #save} before the next commit.
 */
final class RunningSystem {
  /** On the event clock, feeds are seldom this far out of step unless one has stopped. */
  private static final Duration SILENCE = Duration.ofSeconds(30);

  private final StoredState stored;
  private final Backlog backlog;
  private SystemDefinition definition;
  private Rounds rounds;
  private SystemState state;
  private Instant calledAt;
  private Instant solvedAt;
  private List<Feed> staleFeeds = List.of();

  RunningSystem(SystemDefinition definition, Rounds rounds, StoreSection section, Instant now) {
    this.definition = definition;
    this.rounds = rounds;
    stored = new StoredState(section);
    backlog = new StoredBacklog(section.under("backlog"));
    state = stored.get();
    calledAt = now;
    solvedAt = now;
  }

  String id() {
    return definition.getSystem();
  }

  SystemDefinition definition() {
    return definition;
  }

  Case system() {
    return rounds.step().system();
  }

  /** The time of the last record or gate, which called for whatever is solved next. */
  Instant calledAt() {
    return calledAt;
  }

  void replace(SystemDefinition newDefinition, Rounds newRounds, Instant now) {
    advance(now);
    state = new Replacement(rounds, newRounds).carry(state);
    definition = newDefinition;
    rounds = newRounds;
    calledAt = now;
  }

  /**
   * Takes in a forecast or a unit's report.
   *
   * @throws BadInputException if it is to be rejected
   */
  void receive(Envelope.Told told, Instant recordTime, Instant now) {
    News news =
        !told.dated() && told.news() instanceof ForecastIssue issue
            ? issue.withTime(rounds.clock().impliedIssueTime(issue, recordTime))
            : told.news();
    advance(now);
    state = rounds.receive(state, news, now, backlog);
    calledAt = recordTime;
  }

  /** Whether a gate has passed that it has not yet acted on. */
  boolean wakesAt(Instant now) {
    Instant gate = rounds.wakeTime(state);
    if (gate == null || !now.isAfter(gate)) {
      return false;
    }
    calledAt = gate;
    return true;
  }

  /** Moves on as far as it can without solving, and says whether a round is then due. */
  boolean advance(Instant now) {
    state = rounds.advance(state, now, backlog);
    return rounds.isDue(state, now);
  }

  Outcome solve(Instant now) {
    Outcome outcome = rounds.solve(state, now);
    state = outcome.state();
    solvedAt = now;
    if (outcome instanceof Outcome.Planned planned) {
      staleFeeds =
          planned.feeds().stream()
              .filter(Outcome.Freshness::stale)
              .map(Outcome.Freshness::feed)
              .toList();
    }
    return outcome;
  }

  /** The awaited feeds that hold up the event clock, or that missed the last live gate. */
  List<Feed> silentFeeds(Instant now) {
    if (rounds.clock() instanceof EventClock clock) {
      return now.isAfter(solvedAt.plus(SILENCE)) ? clock.laggards(state) : List.of();
    }
    return staleFeeds;
  }

  void save() {
    stored.put(state);
  }
}
