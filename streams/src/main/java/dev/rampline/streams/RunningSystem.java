package dev.rampline.streams;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.News;
import dev.rampline.rolling.internal.EventClock;
import dev.rampline.rolling.internal.LiveClock;
import dev.rampline.rolling.internal.Outcome;
import dev.rampline.rolling.internal.Replacement;
import dev.rampline.rolling.internal.Rounds;
import dev.rampline.rolling.internal.SystemState;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.Envelope;
import dev.rampline.streams.store.ScheduleSummary;
import dev.rampline.streams.store.StoreSection;
import dev.rampline.streams.store.StoredBacklog;
import dev.rampline.streams.store.StoredState;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One system as its task holds it: the parsed definition and the state, which stay in memory so
 * that neither is read again for each record. Call {@link #save} before the next commit.
 *
 * <p>While it is being solved its state does not change, and says only that the round is due. So
 * after a crash that round is simply solved again.
 */
final class RunningSystem {
  /** On the event clock, feeds are seldom this far out of step unless one has stopped. */
  private static final Duration SILENCE = Duration.ofSeconds(30);

  /** Past this many in a row, a solve is left to end, or a flapping unit would stop all orders. */
  private static final int MOST_OVERTAKEN = 3;

  private final StoredState stored;
  private final StoredBacklog backlog;
  private SystemDefinition definition;
  private Rounds rounds;
  private SystemState state;
  private Instant calledAt;
  private Instant solvedAt;
  private @Nullable ScheduleSummary last;
  private @Nullable Solve solve;
  private @Nullable Solve givenUp;
  private Solve.Pace pace;
  private int overtaken;

  RunningSystem(SystemDefinition definition, Rounds rounds, StoreSection section, Instant now) {
    this.definition = definition;
    this.rounds = rounds;
    stored = new StoredState(section);
    backlog = new StoredBacklog(section.under("backlog"));
    state = rounds.resume(stored.get());
    last = stored.summary();
    pace = last == null ? Solve.Pace.UNKNOWN : paceOf(Duration.ofMillis((long) last.solveMillis()));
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

  boolean isLive() {
    return rounds.clock() instanceof LiveClock;
  }

  /** The time of the last record or gate, which called for whatever is solved next. */
  Instant calledAt() {
    return calledAt;
  }

  /** Null if it has had no schedule. */
  @Nullable ScheduleSummary last() {
    return last;
  }

  void replace(SystemDefinition newDefinition, Rounds newRounds, Instant now) {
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
    News news = NewsRecords.dated(told, rounds.clock(), recordTime);
    state = rounds.receive(state, news, recordTime, now, backlog);
    calledAt = recordTime;
  }

  /** Cancels the solve in hand if news that waits behind it has made it useless. */
  void heedWaiting(News news, Instant now) {
    if (solve != null && overtaken < MOST_OVERTAKEN && rounds.overtakes(state, news, now)) {
      overtaken++;
      cancelSolve();
    }
  }

  /** Far off if wall time closes none. */
  Instant nextGate() {
    return requireNonNullElse(rounds.wakeTime(state), Instant.MAX);
  }

  /** Whether a gate has passed that it has not yet acted on. */
  boolean wakesAt(Instant now) {
    Instant gate = nextGate();
    if (now.isAfter(gate)) {
      calledAt = gate;
    }
    return now.isAfter(gate);
  }

  /** Moves on as far as it can without solving, and says whether a round is then due. */
  boolean advance(Instant now) {
    state = rounds.advance(state, now, backlog);
    return rounds.isDue(state, now);
  }

  /** Moves on, and records the next round if its interval has ended; that takes no solver. */
  @Nullable Outcome nextMissed(Instant now) {
    boolean missed = advance(now) && rounds.clock().isOver(rounds.dueStart(state, now), now);
    return missed ? accept(rounds.solve(state, now), now) : null;
  }

  /** The solve in hand, if any. */
  @Nullable Solve solve() {
    return solve;
  }

  /**
   * Sets up the solve of the round that is due. A replay's gates are long past, so they queue
   * behind live ones; and a running interval cannot wait for a slow solve's turn.
   */
  Solve beginSolve(InstantSource clock) {
    Rounds rules = rounds;
    SystemState from = state;
    Instant start = rules.dueStart(from, clock.instant());
    Instant urgentFrom = isLive() ? start : Instant.MAX;
    Solve.Pace usual = pace;
    boolean blocked = givenUp != null && givenUp.isStuck();
    solve =
        new Solve(
            () ->
                blocked
                    ? rules.fail(from, clock.instant(), stuck())
                    : rules.solve(from, clock.instant()),
            isLive() ? rules.clock().gates().gate(start) : Instant.MAX,
            () -> clock.instant().isBefore(urgentFrom) ? usual : Solve.Pace.QUICK);
    return solve;
  }

  /** The round stays due. */
  void cancelSolve() {
    if (solve != null) {
      solve.cancel();
      solve = null;
    }
  }

  /** A plan that waited while the task was away is out of date, so the round is solved again. */
  void forgetEndedSolve() {
    if (solve != null && solve.isDone()) {
      solve = null;
    }
  }

  /** Whether the solve in hand has ended, or must be ended. */
  boolean canCollect() {
    return solve != null && (solve.isDone() || solve.isStuck());
  }

  /**
   * Ends the solve in hand. Null if nothing came of it that can be used; the round then stays due.
   */
  @Nullable Outcome collect(Instant now) {
    Solve ended = requireNonNull(solve);
    givenUp = ended.isDone() ? givenUp : ended;
    Outcome outcome =
        ended.isDone()
            ? ended.outcome(cause -> rounds.fail(state, now, cause))
            : rounds.fail(state, now, stuck());
    cancelSolve();
    if (outcome == null) {
      return null;
    }
    pace = paceOf(ended.runTime());
    boolean tooLate =
        outcome instanceof Outcome.Planned planned
            && !planned.missed()
            && rounds.clock().isOver(planned.start(), now);
    return tooLate ? null : accept(outcome, now);
  }

  void published(ScheduleSummary summary) {
    last = summary;
    stored.putSummary(summary);
  }

  /** The awaited feeds that hold up the event clock, or that missed the last live gate. */
  List<String> silentFeeds(Instant now) {
    if (rounds.clock() instanceof EventClock clock) {
      return now.isAfter(solvedAt.plus(SILENCE))
          ? clock.laggards(state).stream().map(Feed::toString).toList()
          : List.of();
    }
    return last == null ? List.of() : last.staleFeeds();
  }

  void save() {
    stored.put(state);
    backlog.save();
  }

  private Outcome accept(Outcome outcome, Instant now) {
    state = outcome.state();
    overtaken = 0;
    solvedAt = now;
    return outcome;
  }

  private static Solve.Pace paceOf(Duration time) {
    return time.compareTo(Solve.QUICK) > 0 ? Solve.Pace.SLOW : Solve.Pace.QUICK;
  }

  private static BadInputException stuck() {
    return new BadInputException("its solver has run long past a deadline, and does not stop");
  }
}
