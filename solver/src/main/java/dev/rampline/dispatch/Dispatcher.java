package dev.rampline.dispatch;

import dev.rampline.dispatch.commitment.CommitmentSearch;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    Map<String, Double> prices = search.budgetPrices();
    return schedule
        .withBudgets(
            Frozen.map(schedule.budgets(), (id, use) -> new Budget.Use(use.used(), prices.get(id))))
        .withSolveMillis((System.nanoTime() - startNanos) / 1e6);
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
    boolean commits = CommitmentSearch.isNeeded(problem);
    Function<Premises, DispatchSearch> searching =
        premises ->
            commits
                ? CommitmentSearch.run(problem, premises, plan, effort, chance)
                : DispatchSearch.relaxed(problem, premises, plan, effort).completed(chance);
    return plan.isEmpty() && (!commits || CommitmentSearch.goesByPrices(problem))
        ? Repricing.best(searching, effort)
        : searching.apply(Premises.NONE);
  }
}
