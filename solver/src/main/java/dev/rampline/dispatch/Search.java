package dev.rampline.dispatch;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One run of the pipeline on one thread: relax, choose, polish, improve. */
final class Search {
  private static final int ASCENT_STEPS = Tune.STEPS;

  /** A gap to the bound that is not worth closing. */
  private static final double CLOSED_GAP = 2e-6;

  private static final int ATTEMPTS_FOR_A_FIRST_SOLUTION = 6;

  /** The share of the usual work that goes into improving on an earlier plan. */
  private static final double WARM_SHARE = 0.25;

  private final DispatchProgram dispatch;
  private final Workbench bench;
  private final Effort effort;
  private final List<Turn> turns = new ArrayList<>();
  private double bound = Double.NEGATIVE_INFINITY;

  /** A move, with its claim to the next turn: one that keeps failing pays more for its work. */
  private static final class Turn {
    final Move move;
    double share;
    double paid;
    int attempts;

    Turn(Move move, double share) {
      this.move = move;
      this.share = share;
    }
  }

  private Search(DispatchProgram dispatch, List<Interval> plan, Effort effort) {
    this.dispatch = dispatch;
    this.effort = effort;
    bench = new Workbench(dispatch, plan, effort);
  }

  /** Searches with hard limits on reservoirs and stores and, only if nothing fits, with slacks. */
  static Search run(Problem problem, List<Interval> plan, Effort effort, Chance chance) {
    Search search = new Search(new DispatchProgram(problem, false), plan, effort);
    search.run(plan, chance);
    if (search.bench.best() == null && !effort.isOverdue()) {
      search = new Search(new DispatchProgram(problem, true), plan, effort);
      search.run(plan, chance);
    }
    return search;
  }

  private void run(List<Interval> plan, Chance chance) {
    if (!bench.relaxed.converged()) {
      return;
    }
    if (!dispatch.isRelaxed()) {
      bench.offer(bench.polisher.narrowed(bench.relaxed, Stage.EXACT, Chance.PLAIN));
    } else if (!plan.isEmpty()) {
      double[] x = bench.rounded(Chance.PLAIN);
      double[] y = bench.relaxed.multipliers().clone();
      dispatch.read(plan, x, y);
      bench.offer(bench.polisher.polish(Stage.EXACT, x, bench.relaxed, Chance.PLAIN));
    }
    priceAndBound();
    improve(effort.spent() + (long) (usualWork() * (plan.isEmpty() ? 1 : WARM_SHARE)), chance);
  }

  private void priceAndBound() {
    Point relaxed = bench.relaxed;
    double[] prices = dispatch.prices(relaxed);
    if (bench.players.isEmpty()) {
      bound = new LowerBound(dispatch, relaxed).at(prices, dispatch.heatPrices(relaxed));
    } else {
      Market market = bench.market(relaxed);
      prices = new PriceAscent(market, bench.scales, effort).from(prices, ASCENT_STEPS);
      bound = new LowerBound(dispatch, relaxed).strongest(market, prices);
      if (bench.valuesStores()) {
        turns.add(new Turn(new WaterMove(bench, prices), 1));
      }
      turns.add(
          new Turn(
              new BeamMove(bench, market, prices),
              bench.valuesStores() ? Tune.d("SHARE", 0.15) : 1));
    }
    if (turns.isEmpty()
        ? bench.hasChoosers() || bench.best() == null
        : bench.hasChoosers() && !dispatch.problem.system().chp().isEmpty()) {
      turns.add(new Turn(new PieceMove(bench), turns.isEmpty() ? 1 : 0.05));
    }
  }

  /** Grows a little more slowly than the problem, since a larger fleet leaves a smaller gap. */
  private double usualWork() {
    double size = Math.pow(dispatch.length() * (double) dispatch.units.size(), 0.8);
    boolean water = !bench.players.isEmpty() && !dispatch.problem.system().hydro().isEmpty();
    return Tune.BUDGET * size * (water ? 1e6 : bench.players.isEmpty() ? 4e5 : 2e5);
  }

  private void improve(long budget, Chance chance) {
    for (int attempt = 0; !turns.isEmpty() && goesOn(attempt, budget); attempt++) {
      Turn turn = Collections.min(turns, Comparator.comparingDouble(each -> each.paid));
      long spent = effort.spent();
      double cost = bench.bestCost();
      turn.move.attempt(
          turn.attempts++ == 0 && !(turn.move instanceof WaterMove) ? Chance.PLAIN : chance);
      effort.spend(10_000);
      turn.paid += (effort.spent() - spent) / turn.share;
      if (Tune.TRACE)
        System.err.printf(
            "%s: best %.3f bound %.3f work %.1fM%n",
            turn.move.getClass().getSimpleName(), bench.bestCost(), bound, effort.spent() / 1e6);
      if (bench.bestCost() < cost - 1e-5 * Math.abs(bench.bestCost())) {
        turn.share = Math.min(1, 2 * turn.share);
      }
    }
  }

  private boolean goesOn(int attempt, long budget) {
    if (bench.best() == null) {
      return attempt < ATTEMPTS_FOR_A_FIRST_SOLUTION && !effort.isOverdue();
    }
    boolean closed = bench.bestCost() - bound <= CLOSED_GAP * Math.abs(bench.bestCost());
    return !closed && !effort.isPastDeadline() && (effort.isOpenEnded() || effort.spent() < budget);
  }

  /** The program's cost of the best solution, or infinity. */
  double cost() {
    return bench.bestCost();
  }

  /** A lower bound on the objective, or negative infinity. */
  double lowerBound() {
    return bound * dispatch.problem.system().hours();
  }

  /** The best solution or, if none was found in time, the relaxed one forced within the limits. */
  List<Interval> intervals() {
    Point best = bench.best();
    return dispatch.intervals(best == null ? bench.relaxed : best);
  }
}
