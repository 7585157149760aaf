package dev.rampline.rolling.internal;

import static dev.rampline.model.internal.Times.later;
import static java.util.Objects.requireNonNull;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import java.time.Duration;
import java.time.Instant;

/** One try at a round that is due, and what follows from each way it can end. */
record Attempt(Rounds rounds, SystemState state, int index) {
  /** A solver's failure is an outcome, and is not thrown. */
  Outcome run(Instant now) {
    try {
      Timing timing = rounds.clock().timing(round().start(), calledFor(), now);
      return rounds.clock().isOver(round().start(), now) ? missed(timing) : solved(timing, now);
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError failure) {
      return failed(failure);
    }
  }

  Outcome failed(Throwable cause) {
    return new Outcome.Failed(unsolved(), round().start(), cause);
  }

  /** The round gets no schedule, and what was last published for its interval stands. */
  SystemState unsolved() {
    Round round = round();
    PlantState closing =
        round.closing() != null ? round.closing() : rounds.step().coast(round.state());
    Round tried = round.tried(round.revision(), closing);
    return round.leansOnEarlierPlan() ? passOn(state, tried) : state.withRound(index, tried);
  }

  private Outcome solved(Timing timing, Instant now) {
    Duration allowed = timing.allowed();
    RollingStep step = allowed == null ? rounds.step() : rounds.step().within(allowed);
    PlantState start = rounds.tracking().startOf(state, round(), timing.from());
    Plan plan =
        step.planFrom(
            timing.from(),
            start.withPlan(rounds.tracking().lastPlan(state, round())),
            state.outlook());
    return published(
        rounds.tracking().planned(state, timing.from(), start, plan.next(), now),
        timing,
        false,
        plan);
  }

  /** The plant has been following the last plan, so that is what the record says. */
  private Outcome missed(Timing timing) {
    if (!round().leansOnEarlierPlan()) {
      throw new BadInputException("its interval ended while it waited to be solved");
    }
    return published(state, timing, true, rounds.step().review(round().opening(), state.outlook()));
  }

  private Outcome published(SystemState tracked, Timing timing, boolean missed, Plan plan) {
    int revision = round().revision() + 1;
    return new Outcome.Planned(
        passOn(tracked, round().tried(revision, plan.next())),
        timing,
        revision,
        missed,
        plan,
        Coverage.of(plan, timing.start(), state.outlook(), rounds.clock(), missed));
  }

  /** A closed round that is revised leaves the next in another state, so that is revised too. */
  private SystemState passOn(SystemState before, Round tried) {
    if (index == before.rounds().size() - 1) {
      return before.withOpen(tried);
    }
    return before
        .withRound(index, tried.closed())
        .withRound(
            index + 1, before.rounds().get(index + 1).superseded(requireNonNull(tried.closing())));
  }

  /** A revision never holds from before the one that it replaces. */
  private Instant calledFor() {
    return later(round().opening().lastReportTime(), state.course().cutAt());
  }

  private Round round() {
    return state.rounds().get(index);
  }
}
