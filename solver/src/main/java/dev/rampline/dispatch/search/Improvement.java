package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.numerics.Point;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives the moves their turns, and then chooses the stores' directions, until the work is spent or
 * the gap is closed. Under a time limit it does both over and over.
 */
final class Improvement {
  private final SearchState state;
  private final DispatchProgram dispatch;
  private final Effort effort;
  private final double workShare;
  private @Nullable DirectionSearch directions;
  private @Nullable LinearDirections linear;

  /** A search that has an earlier plan to improve on gets less work. */
  Improvement(SearchState state, boolean hasPlan) {
    this.state = state;
    dispatch = state.dispatch;
    effort = state.effort;
    workShare = hasPlan ? SearchTuning.WARM_SHARE : 1;
  }

  void run(Chance chance) {
    List<Move> moves =
        List.of(
            new WaterMove(state),
            BeamMove.ofSteppedUnits(state),
            BeamMove.withRampedUnits(state),
            new PieceMove(state));
    Turns turns = new Turns(moves, state.incumbent, effort);
    long begun = effort.spent();
    for (int attempt = 0; turns.moveCount() > 0 && lacksAFirstSolution(attempt); attempt++) {
      turns.takeNext(chance);
    }
    if (hasSolution()) {
      effort.endGrace();
    }
    for (int round = 0; round == 0 || goesRoundAgain(turns, round); round++) {
      long budget = begun + (long) (usualWork() * workShare);
      while (isWorthImproving() && turns.moveCount() > 0 && goesOn(turns, budget)) {
        turns.takeNext(chance);
      }
      chooseDirections(chance);
      begun = effort.spent();
    }
  }

  /** Other directions may call for other steps, so the moves get one more round after them. */
  private boolean goesRoundAgain(Turns turns, int round) {
    boolean redirected = directions != null && round == 1 && state.hasSteppedUnits();
    boolean hasWork = turns.moveCount() > 0 || (directions != null && !directions.isOver());
    return isWorthImproving() && (redirected || (effort.isOpenEnded() && hasWork));
  }

  private boolean isWorthImproving() {
    return hasSolution()
        && state.gapTo(state.clearing.bound()) > SearchTuning.CLOSED_GAP
        && !effort.isPastDeadline();
  }

  private boolean hasSolution() {
    return state.incumbent.point() != null;
  }

  private double usualWork() {
    double size =
        Math.pow(dispatch.length() * (double) dispatch.units.size(), SearchTuning.WORK_EXPONENT);
    return Math.max(SearchTuning.LEAST_WORK, size * workPerSize());
  }

  private double workPerSize() {
    if (!state.hasSteppedUnits()) {
      return SearchTuning.WORK_FOR_PIECES;
    }
    List<EnergyStore> stores = dispatch.unitsThatAre(EnergyStore.class);
    return stores.stream().anyMatch(EnergyStore::yieldDependsOnLevel)
        ? SearchTuning.WORK_WITH_WATER
        : SearchTuning.WORK_FOR_STEPS;
  }

  private boolean lacksAFirstSolution(int attempt) {
    return !hasSolution()
        && attempt < SearchTuning.ATTEMPTS_FOR_A_FIRST_SOLUTION
        && !effort.isOverdue();
  }

  private boolean goesOn(Turns turns, long budget) {
    if (state.gapTo(state.clearing.bound()) > SearchTuning.WIDE_GAP
        && state.clearing.bound() > Double.NEGATIVE_INFINITY) {
      return effort.spent() < budget + SearchTuning.WORK_FOR_A_WIDE_GAP;
    }
    boolean settled =
        !effort.isOpenEnded()
            && dispatch.length() == 1
            && turns.failures() >= SearchTuning.FAILURES_FOR_ONE_INTERVAL * turns.moveCount();
    return effort.spent() < budget && !settled;
  }

  /** If not, the incumbent's own multipliers prove that no other directions are better. */
  private boolean wouldGainBothWays() {
    Point best = Objects.requireNonNull(state.incumbent.point());
    return dispatch.unitsThatAre(TwoWayUnit.class).stream()
        .anyMatch(unit -> unit.wouldGain(best, state.polisher.noPrice()));
  }

  private void chooseDirections(Chance chance) {
    if (!isWorthImproving() || !(wouldGainBothWays() || directions != null)) {
      return;
    }
    if (directions == null) {
      linear = LinearDirections.of(state).orElse(null);
      branchLinearly(chance);
    }
    if (directions == null || !directions.isCurrent()) {
      directions = new DirectionSearch(state);
    } else if (!effort.isOpenEnded()) {
      return;
    }
    if (isWorthImproving()) {
      state.clearing =
          state.clearing.alsoProving(
              directions.run(linear == null ? workShare : workShare / 2, chance));
      branchLinearly(chance);
    }
  }

  private void branchLinearly(Chance chance) {
    if (linear != null && isWorthImproving()) {
      state.clearing = state.clearing.alsoProving(linear.run(chance));
    }
  }
}
