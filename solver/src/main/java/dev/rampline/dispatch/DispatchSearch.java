package dev.rampline.dispatch;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One run of the pipeline on one thread: relax, choose, polish, improve. */
final class DispatchSearch {
  private static final int ASCENT_STEPS = 60;

  /** A gap to the bound that is not worth closing. */
  private static final double CLOSED_GAP = 2e-6;

  /** A gap that may well mean a poor choice, such as one that leaves load unserved. */
  private static final double WIDE_GAP = 0.02;

  private static final long WORK_FOR_A_WIDE_GAP = 50_000_000;

  /** The work of improving, per unit and interval, in about multiplications. */
  private static final double WORK_FOR_STEPS = 1.6e5;

  private static final double WORK_FOR_PIECES = 4e5;
  private static final double WORK_WITH_WATER = 1e6;
  private static final double LEAST_WORK = 2e6;

  /**
   * One interval's knapsack is nearly exact, so a few failures in a row for each move settle it.
   */
  private static final int FAILURES_FOR_ONE_INTERVAL = 4;

  private static final int ATTEMPTS_FOR_A_FIRST_SOLUTION = 6;

  /** The share of the usual work that goes into improving on an earlier plan. */
  private static final double WARM_SHARE = 1.0 / 6;

  private final DispatchProgram dispatch;
  private final List<Interval> plan;
  private final SearchState state;
  private final Effort effort;
  private final List<Turn> turns = new ArrayList<>();
  private int failures;
  private double bound = Double.NEGATIVE_INFINITY;

  /** A move and its share of the work, which grows when it succeeds. The least paid goes next. */
  private static final class Turn {
    final Move move;
    double share;
    double paid;

    Turn(Move move, double share) {
      this.move = move;
      this.share = share;
    }
  }

  private DispatchSearch(DispatchProgram dispatch, List<Interval> plan, Effort effort) {
    this.dispatch = dispatch;
    this.plan = plan;
    this.effort = effort;
    state = new SearchState(dispatch, plan, effort);
  }

  /** Searches with hard limits on reservoirs and stores and, only if nothing fits, with slacks. */
  static DispatchSearch run(Problem problem, List<Interval> plan, Effort effort, Chance chance) {
    DispatchSearch search = new DispatchSearch(new DispatchProgram(problem, false), plan, effort);
    search.run(chance);
    if (!search.hasSolution() && !effort.isOverdue()) {
      search = new DispatchSearch(new DispatchProgram(problem, true), plan, effort);
      search.run(chance);
    }
    return search;
  }

  private void run(Chance chance) {
    if (!state.relaxed.converged()) {
      return;
    }
    if (!dispatch.isRelaxed()) {
      state.incumbent.offer(state.polisher.narrowed(state.relaxed, Stage.EXACT, Chance.PLAIN));
    } else if (!plan.isEmpty()) {
      double[] x = state.pieces.rounded(Chance.PLAIN);
      dispatch.read(plan, x, new double[x.length]);
      state.incumbent.offer(state.polisher.polish(Stage.EXACT, x, state.relaxed, Chance.PLAIN));
    }
    priceAndBound();
    improve(effort.spent() + (long) (usualWork() * (plan.isEmpty() ? 1 : WARM_SHARE)), chance);
  }

  private void priceAndBound() {
    Point relaxed = state.relaxed;
    double[] prices = dispatch.prices(relaxed);
    if (state.players.isEmpty()) {
      bound = new LowerBound(dispatch, relaxed).at(prices, dispatch.heatPrices(relaxed));
    } else {
      ResidualDemand residual = state.residualDemand(relaxed);
      prices = new PriceAscent(residual, state.scales, effort).from(prices, ASCENT_STEPS);
      bound = new LowerBound(dispatch, relaxed).strongest(residual, prices);
      if (state.valuesStores()) {
        turns.add(new Turn(new WaterMove(state, prices), 1));
      }
      turns.add(new Turn(new BeamMove(state, residual, prices), state.valuesStores() ? 0.15 : 1));
    }
    if (turns.isEmpty()
        ? state.pieces.exist() || state.incumbent.point() == null
        : state.pieces.exist() && !state.pieces.patternIdentifiesChoice()) {
      turns.add(new Turn(new PieceMove(state), turns.isEmpty() ? 1 : 0.4));
    }
  }

  /** Grows a little more slowly than the problem, since a larger fleet leaves a smaller gap. */
  private double usualWork() {
    double size = Math.pow(dispatch.length() * (double) dispatch.units.size(), 0.8);
    boolean water =
        !state.players.isEmpty()
            && dispatch.unitsThatAre(EnergyStore.class).stream()
                .anyMatch(EnergyStore::yieldDependsOnLevel);
    return Math.max(
        LEAST_WORK,
        size
            * (water
                ? WORK_WITH_WATER
                : state.players.isEmpty() ? WORK_FOR_PIECES : WORK_FOR_STEPS));
  }

  private void improve(long budget, Chance chance) {
    for (int attempt = 0; !turns.isEmpty() && goesOn(attempt, budget); attempt++) {
      Turn turn = Collections.min(turns, Comparator.comparingDouble(each -> each.paid));
      long spent = effort.spent();
      double cost = state.incumbent.cost();
      turn.move.attempt(chance);
      effort.spend(10_000);
      turn.paid += (effort.spent() - spent) / turn.share;
      if (state.incumbent.cost() < cost - 1e-5 * Math.abs(state.incumbent.cost())) {
        turn.share = Math.min(1, 2 * turn.share);
      }
      failures =
          state.incumbent.cost() < cost - 1e-8 * Math.abs(state.incumbent.cost())
              ? 0
              : failures + 1;
    }
  }

  private boolean goesOn(int attempt, long budget) {
    if (state.incumbent.point() == null) {
      return attempt < ATTEMPTS_FOR_A_FIRST_SOLUTION && !effort.isOverdue();
    }
    double gap = (state.incumbent.cost() - bound) / Math.max(1, Math.abs(state.incumbent.cost()));
    boolean wide = gap > WIDE_GAP && bound > Double.NEGATIVE_INFINITY;
    boolean settled =
        dispatch.length() == 1 && failures >= FAILURES_FOR_ONE_INTERVAL * turns.size();
    boolean worthMore =
        wide ? effort.spent() < budget + WORK_FOR_A_WIDE_GAP : effort.spent() < budget && !settled;
    return gap > CLOSED_GAP && !effort.isPastDeadline() && (effort.isOpenEnded() || worthMore);
  }

  boolean hasSolution() {
    return state.incumbent.point() != null;
  }

  /** The program's cost of the best solution, or infinity. */
  double cost() {
    return state.incumbent.cost();
  }

  /** A lower bound on the objective, or negative infinity. */
  double lowerBound() {
    return bound * dispatch.problem.system().hours();
  }

  /**
   * The best solution or, if none was found, the less bad of the last iterate and the earlier plan.
   */
  List<Interval> intervals() {
    Point best = state.incumbent.point();
    if (best != null) {
      return dispatch.intervals(best);
    }
    List<Point> points =
        plan.isEmpty() ? List.of(state.relaxed) : List.of(dispatch.pointOf(plan), state.relaxed);
    return points.stream()
        .map(dispatch::intervals)
        .min(Comparator.comparingDouble(this::harm))
        .orElseThrow();
  }

  /** The objective, with each unit's broken limit priced as the slacks would price it. */
  private double harm(List<Interval> intervals) {
    Evaluation evaluation = Evaluator.evaluate(dispatch.problem, intervals);
    double broken =
        evaluation.violations().stream()
            .filter(violation -> violation.unit() != null)
            .mapToDouble(Violation::amount)
            .sum();
    return evaluation.objective()
        + Slacks.BROKEN_LIMIT * dispatch.problem.system().unservedCost() * broken;
  }
}
