package dev.rampline.dispatch;

import dev.rampline.dispatch.commitment.CommitmentSearch;
import dev.rampline.dispatch.context.Commitments;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.search.Overruns;
import dev.rampline.dispatch.search.Repricing;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Budget;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.internal.Frozen;
import dev.rampline.model.internal.SearchThreads;
import dev.rampline.model.kinds.BudgetCycles;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The default solver. It returns a checked schedule with prices and, where it can prove one, a
 * lower bound.
 *
 * <pre>{@code
 * Schedule schedule = new Dispatcher().solve(BuiltInCases.named("deed10"));
 * }</pre>
 */
public final class Dispatcher implements Solver {
  private static final String UNFINISHED =
      "the solve ran out of time or did not converge, so any shortfall here may be avoidable";

  /** One solve needs a few kB of heap for each unit in each interval. */
  private static final int MOST_UNIT_INTERVALS = 500_000;

  /**
   * {@inheritDoc}
   *
   * @throws BadInputException if the problem is too large to solve at once
   */
  @Override
  public Schedule solve(Problem problem, SolveOptions options) {
    long startNanos = System.nanoTime();
    refuseIfTooLarge(problem);
    DispatchSearch search = bestSearch(problem, options, startNanos);
    List<Interval> intervals = search.intervals();
    Schedule schedule = Evaluator.certify(problem, intervals, search.lowerBound(), 0);
    if (schedule.lowerBound() != null
        && schedule.shortfalls().stream().anyMatch(shortfall -> shortfall.unit() != null)) {
      // A schedule that misses a unit's limit answers another question than the bound does.
      schedule = Evaluator.certify(problem, intervals, null, 0);
    }
    if (!search.hasSolution()) {
      schedule = schedule.withWarningsFirst(List.of(UNFINISHED));
    }
    return withBudgetPrices(schedule, problem, search.budgetPrices())
        .withSolveMillis((System.nanoTime() - startNanos) / 1e6);
  }

  private static Schedule withBudgetPrices(
      Schedule schedule, Problem problem, List<Double> prices) {
    Map<String, Double> ofFirstCycle = new HashMap<>();
    List<BudgetCycles.Allowance> allowances = problem.allowances();
    for (int k = 0; k < prices.size(); k++) {
      ofFirstCycle.putIfAbsent(allowances.get(k).budget().id(), prices.get(k));
    }
    return schedule.withBudgets(
        Frozen.map(
            schedule.budgets(), (id, use) -> new Budget.Use(use.used(), ofFirstCycle.get(id))));
  }

  private static void refuseIfTooLarge(Problem problem) {
    int units = problem.system().units().size();
    int length = problem.series().length();
    if ((long) units * length > MOST_UNIT_INTERVALS) {
      throw new BadInputException(
          units
              + " units can be solved for at most "
              + MOST_UNIT_INTERVALS / units
              + " intervals at once, not "
              + length
              + "; a replay plans a longer series a day at a time");
    }
  }

  /** One search on this thread or, under a time limit, one for each core. */
  private static DispatchSearch bestSearch(Problem problem, SolveOptions options, long startNanos) {

    IntFunction<DispatchSearch> search =
        thread ->
            search(
                problem,
                options.warmStart(),
                new Effort(options, startNanos),
                Chance.seeded(options.seed() + 1_000_003L * thread));
    if (options.timeLimit() == null) {
      return search.apply(0);
    }
    List<Supplier<DispatchSearch>> searches =
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
            .<Supplier<DispatchSearch>>mapToObj(thread -> () -> search.apply(thread))
            .toList();
    return Collections.min(
        SearchThreads.runAll(searches), Comparator.comparingDouble(DispatchSearch::cost));
  }

  private static DispatchSearch search(
      Problem problem, List<Interval> plan, Effort effort, Chance chance) {
    if (problem.system().budgets().isEmpty()) {
      return once(problem, Premises.NONE, plan, effort, chance);
    }
    // One search would use all of a time limit, so the budgets' terms are first settled at the
    // usual effort.
    Effort usual = effort.usual();
    BiFunction<Problem, Premises, DispatchSearch> searching =
        (posed, premises) -> once(posed, premises, plan, usual, chance);
    DispatchSearch first = Overruns.least(problem, searching, usual);
    boolean goesByPrices =
        CommitmentSearch.isNeeded(problem)
            ? CommitmentSearch.goesByPrices(problem)
            : first.program().isRelaxed();
    DispatchSearch best =
        goesByPrices && plan.isEmpty() ? Repricing.best(first, searching, usual) : first;
    if (!effort.isOpenEnded() || effort.isPastRefining()) {
      return best;
    }
    Premises terms = best.program().premises.with(Commitments.NONE).withDirections(List.of());
    DispatchSearch longer = once(best.program().problem, terms, plan, effort, chance);
    return longer.cost() <= best.cost() ? longer : best;
  }

  private static DispatchSearch once(
      Problem problem, Premises premises, List<Interval> plan, Effort effort, Chance chance) {
    return CommitmentSearch.isNeeded(problem)
        ? CommitmentSearch.run(problem, premises, plan, effort, chance)
        : DispatchSearch.relaxed(problem, premises, plan, effort).completed(chance);
  }
}
