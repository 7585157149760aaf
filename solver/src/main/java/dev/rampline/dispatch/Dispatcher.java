package dev.rampline.dispatch;

import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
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
    if (schedule.shortfalls().stream().anyMatch(shortfall -> shortfall.unit() != null)) {
      // A schedule that misses a unit's limit answers another question than the bound does.
      schedule = Evaluator.certify(problem, intervals, null, 0);
    }
    if (!search.hasSolution()) {
      schedule = schedule.withWarningsFirst(List.of(UNFINISHED));
    }
    return schedule.withSolveMillis((System.nanoTime() - startNanos) / 1e6);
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

  /** One search on this thread and, under a time limit, one more for each other core. */
  private static DispatchSearch bestSearch(Problem problem, SolveOptions options, long startNanos) {
    int threads = options.timeLimit() == null ? 1 : Runtime.getRuntime().availableProcessors();
    IntFunction<DispatchSearch> search =
        thread ->
            DispatchSearch.run(
                problem,
                options.warmStart(),
                new Effort(options, startNanos),
                Chance.seeded(options.seed() + 1_000_003L * thread));
    List<CompletableFuture<DispatchSearch>> others =
        IntStream.range(1, threads)
            .mapToObj(
                thread ->
                    CompletableFuture.supplyAsync(
                        () -> search.apply(thread), Dispatcher::onOwnThread))
            .toList();
    DispatchSearch best = search.apply(0);
    for (CompletableFuture<DispatchSearch> other : others) {
      best = other.join().cost() < best.cost() ? other.join() : best;
    }
    return best;
  }

  private static void onOwnThread(Runnable search) {
    Thread thread = new Thread(search, "rampline-search");
    thread.setDaemon(true);
    thread.start();
  }
}
