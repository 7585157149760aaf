package dev.rampline.dispatch.search;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Finisher;
import dev.rampline.dispatch.program.HullPrices;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.numerics.OutOfTime;
import dev.rampline.numerics.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of the pipeline on one thread: relax, choose, polish, improve, finish. */
public final class DispatchSearch {
  private static final int MOST_RESIZINGS = 3;

  private final ProgramContext context;
  private final DispatchProgram dispatch;
  private final List<Interval> plan;
  private final SearchState state;
  private final Effort effort;
  private final Finisher finisher;
  private Finisher.@Nullable Finished finished;

  private DispatchSearch(ProgramContext context, List<Interval> plan, Effort effort) {
    this.context = context;
    this.plan = plan;
    this.effort = effort;
    dispatch = new DispatchProgram(context);
    state = new SearchState(dispatch, plan, effort);
    finisher = new Finisher(dispatch, state.polisher);
  }

  /**
   * Solves the relaxation, with hard limits on reservoirs and stores or, if nothing fits those,
   * with slacks. {@link #completed} does the rest.
   */
  public static DispatchSearch relaxed(
      Problem problem, Premises premises, List<Interval> plan, Effort effort) {
    DispatchSearch search = sized(problem, premises, false, plan, effort);
    if (!search.state.relaxed.converged() && !effort.isOverdue()) {
      search = sized(problem, premises, true, plan, effort);
    }
    return premises.budgetPrices().isEmpty() ? search.withBudgetsPriced() : search;
  }

  /** The same search, built again with the prices that its relaxation puts on the budgets. */
  private DispatchSearch withBudgetsPriced() {
    List<Double> prices = dispatch.budgets.pricesAt(state.relaxed, state.polisher.noPrice());
    if (prices.equals(dispatch.budgets.prices())) {
      return this;
    }
    DispatchSearch priced =
        sized(
            dispatch.problem,
            context.premises().withBudgetPrices(prices),
            context.slacks().allowed(),
            plan,
            effort);
    return priced.state.relaxed.converged() ? priced : this;
  }

  /** Runs the other stages, and returns this search or one that had to let limits give way. */
  public DispatchSearch completed(Chance chance) {
    runWhileTimeLasts(chance);
    return hasSolution() || effort.isOverdue() || context.slacks().allowed()
        ? this
        : sized(dispatch.problem, context.premises(), true, plan, effort).completed(chance);
  }

  /** Only a solve can tell a large rating from "no limit", so one with large flows is redone. */
  private static DispatchSearch sized(
      Problem problem, Premises premises, boolean withSlacks, List<Interval> plan, Effort effort) {
    SystemSize size = SystemSize.of(problem.system());
    for (int pass = 0; ; pass++) {
      DispatchSearch search =
          new DispatchSearch(ProgramContext.of(problem, premises, size, withSlacks), plan, effort);
      size = search.dispatch.sizeAt(search.state.relaxed);
      if (pass == MOST_RESIZINGS
          || effort.isOverdue()
          || size.mw() < 2 * search.dispatch.size.mw()) {
        return search;
      }
    }
  }

  public DispatchProgram program() {
    return dispatch;
  }

  public Point relaxedOptimum() {
    return state.relaxed;
  }

  /**
   * The cost of the relaxed optimum, which the other stages can hardly beat; infinity if there is
   * none.
   */
  public double promise() {
    Point relaxed = state.relaxed;
    return relaxed.converged()
        ? state.relaxedCost(new Polisher.Solution(relaxed, dispatch.cost(relaxed.values())))
        : Double.POSITIVE_INFINITY;
  }

  /** Whether the relaxed optimum is a solution, which no deadline can now take away. */
  public boolean needsOnlyFinishing() {
    return state.relaxed.converged()
        && !dispatch.isRelaxed()
        && state.polisher.asItIs(state.relaxed) != null;
  }

  /** Replaces the prices and the bound, which hold only for this search's commitment. */
  public void clearAt(HullPrices prices, double bound) {
    state.clearing = new Clearing(prices, bound);
  }

  private void runWhileTimeLasts(Chance chance) {
    whileTimeLasts(() -> run(chance));
    if (hasSolution() && finished == null) {
      effort.allowFinishing();
      whileTimeLasts(this::finish);
    }
  }

  private static void whileTimeLasts(Runnable work) {
    try {
      work.run();
    } catch (OutOfTime abandoned) {
      // The incumbent and the bound change only when a piece of work is complete, so both stand.
    }
  }

  private void run(Chance chance) {
    if (!state.relaxed.converged()) {
      return;
    }
    if (!dispatch.isRelaxed()) {
      finishTheRelaxedOptimum();
      if (finished != null) {
        return;
      }
      state.incumbent.offer(state.polisher.narrowed(state.relaxed, Stage.EXACT, Chance.PLAIN));
    }
    if (!plan.isEmpty()) {
      double[] x = state.pieces.rounded(Chance.PLAIN);
      dispatch.read(plan, x, new double[x.length]);
      state.incumbent.offer(state.polisher.polish(Stage.EXACT, x, state.relaxed, Chance.PLAIN));
    }
    if (dispatch.isRelaxed()) {
      state.clearing = Clearing.of(state);
    }
    new Improvement(state, !plan.isEmpty()).run(chance);
  }

  /** Where nothing is relaxed but what it makes no use of, the relaxed optimum is the answer. */
  private void finishTheRelaxedOptimum() {
    state.incumbent.offer(state.polisher.asItIs(state.relaxed));
    state.clearing = Clearing.of(state);
    finished = finisher.finish(state.relaxed);
    if (finished != null) {
      Point together = finished.together();
      state.incumbent.offer(new Polisher.Solution(together, dispatch.cost(together.values())));
      state.clearing = new Clearing(dispatch.prices(together), state.clearing.bound());
    }
  }

  /** Solves the incumbent's pieces again first, if the program has moved on to others. */
  private void finish() {
    Point best = Objects.requireNonNull(state.incumbent.point());
    if (state.polisher.isLatest(best)) {
      finished = finisher.finish(best);
      return;
    }
    Polisher.Solution again =
        state.polisher.polish(Stage.EXACT, best.values().clone(), best, Chance.PLAIN);
    if (again != null && finisher.isAsCheap(again.point(), best)) {
      finished = finisher.finish(again.point());
    }
  }

  public boolean hasSolution() {
    return state.incumbent.point() != null;
  }

  /** The program's cost of the best solution, or infinity. */
  public double cost() {
    return state.incumbent.cost();
  }

  /** A lower bound on the objective, or negative infinity. */
  public double lowerBound() {
    return state.clearing.bound() * dispatch.problem.system().hours();
  }

  /** The prices that the best solution's own multipliers put on the budgets. */
  List<Double> wantedBudgetPrices() {
    return dispatch.budgets.pricesAt(bestPoint(), state.polisher.noPrice());
  }

  private Point bestPoint() {
    return Objects.requireNonNullElse(state.incumbent.point(), state.relaxed);
  }

  /** Takes another search's bound on the same problem, if that is higher. */
  DispatchSearch alsoProving(DispatchSearch other) {
    state.clearing = state.clearing.alsoProving(other.state.clearing.bound());
    return this;
  }

  /** By budget id. */
  public Map<String, Double> budgetPrices() {
    return dispatch.budgets.reportedPrices(bestPoint(), state.polisher.noPrice());
  }

  /**
   * The best solution or, if none was found, the less bad of the last iterate and the earlier plan.
   */
  public List<Interval> intervals() {
    Point best = finished == null ? state.incumbent.point() : finished.point();
    if (best != null) {
      return dispatch.intervals(best, state.clearing.prices());
    }
    List<Point> points =
        plan.isEmpty() ? List.of(state.relaxed) : List.of(dispatch.pointOf(plan), state.relaxed);
    return points.stream()
        .map(point -> dispatch.intervals(point, state.clearing.prices()))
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
