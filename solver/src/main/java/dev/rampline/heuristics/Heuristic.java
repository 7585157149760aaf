package dev.rampline.heuristics;

import dev.rampline.evaluation.Evaluator;
import dev.rampline.heuristics.encoding.Encoding;
import dev.rampline.heuristics.search.ChaoticMap;
import dev.rampline.heuristics.search.Search;
import dev.rampline.heuristics.search.SearchBudget;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.internal.Deadline;
import dev.rampline.model.internal.SearchThreads;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One of the papers' population algorithms, with a population and a number of iterations.
 * Immutable. Its schedules are checked like any other, but carry no bound and no prices.
 */
public final class Heuristic implements Solver {
  /**
   * A solve, and how it went.
   *
   * @param convergence the best objective at the start and after each iteration; NaN until
   *     something feasible is found
   */
  public record Run(Schedule schedule, List<Double> convergence) {}

  private final Algorithm algorithm;
  private final ChaoticMap map;
  private final SearchBudget budget;

  private Heuristic(Algorithm algorithm, ChaoticMap map, SearchBudget budget) {
    this.algorithm = algorithm;
    this.map = map;
    this.budget = budget;
  }

  public static List<String> names() {
    return Arrays.stream(Algorithm.values()).map(Algorithm::id).toList();
  }

  /**
   * The algorithm of that name at its paper's budget, if there is one. A chaotic algorithm uses the
   * tent map unless another follows a colon, as in {@code chaotic-jaya:logistic}.
   *
   * @throws BadInputException if the algorithm is known but the map is not
   */
  public static Optional<Heuristic> named(String name) {
    for (Algorithm algorithm : Algorithm.values()) {
      String prefix = algorithm.id() + ":";
      if (name.equals(algorithm.id())) {
        return Optional.of(new Heuristic(algorithm, ChaoticMap.TENT, algorithm.publishedBudget()));
      }
      if (algorithm.isChaotic() && name.startsWith(prefix)) {
        ChaoticMap map = ChaoticMap.named(name.substring(prefix.length()));
        return Optional.of(new Heuristic(algorithm, map, algorithm.publishedBudget()));
      }
    }
    return Optional.empty();
  }

  /** The same algorithm with another population or number of iterations; null keeps this one's. */
  public Heuristic withBudget(@Nullable Integer population, @Nullable Integer iterations) {
    return new Heuristic(
        algorithm,
        map,
        new SearchBudget(
            Objects.requireNonNullElse(population, budget.population()),
            Objects.requireNonNullElse(iterations, budget.iterations())));
  }

  public int population() {
    return budget.population();
  }

  public int iterations() {
    return budget.iterations();
  }

  @Override
  public Schedule solve(Problem problem, SolveOptions options) {
    return run(problem, options).schedule();
  }

  /** As {@link #solve}. Under a time limit it is the best of as many runs as fit, on all cores. */
  public Run run(Problem problem, SolveOptions options) {
    return run(problem, options, evaluations -> {});
  }

  /** Also tells how many points had been scored at each step of the convergence. Not API. */
  public Run run(Problem problem, SolveOptions options, Consumer<List<Long>> evaluations) {
    long startNanos = System.nanoTime();

    Search best =
        options.timeLimit() == null
            ? search(problem, options, options.seed(), Deadline.of(options, startNanos))
            : bestOfMany(problem, options, startNanos);
    evaluations.accept(best.evaluations());
    List<Interval> plan = new Encoding(problem).plan(best.bestPosition());
    return new Run(
        Evaluator.certify(problem, plan, null, (System.nanoTime() - startNanos) / 1e6),
        best.convergence().stream()
            .map(fitness -> Encoding.isFeasible(fitness) ? fitness : Double.NaN)
            .toList());
  }

  private Search bestOfMany(Problem problem, SolveOptions options, long startNanos) {
    List<Supplier<Search>> searches =
        new SplittableRandom(options.seed())
            .splits(Runtime.getRuntime().availableProcessors())
            .<Supplier<Search>>map(
                seeds -> () -> bestOfRestarts(problem, options, seeds, startNanos))
            .toList();
    return Collections.min(
        SearchThreads.runAll(searches), Comparator.comparingDouble(Search::bestFitness));
  }

  private Search bestOfRestarts(
      Problem problem, SolveOptions options, RandomGenerator seeds, long startNanos) {
    Deadline deadline = Deadline.of(options, startNanos);
    Search best = search(problem, options, seeds.nextLong(), deadline);
    while (!deadline.hasPassed()) {
      Search next = search(problem, options, seeds.nextLong(), deadline);
      best = next.bestFitness() < best.bestFitness() ? next : best;
    }
    return best;
  }

  private Search search(Problem problem, SolveOptions options, long seed, Deadline deadline) {
    Encoding encoding = new Encoding(problem, deadline::hasPassed);
    double[] guess = encoding.position(options.warmStart());
    Search search = new Search(encoding, budget, seed, deadline::hasPassed, guess);
    algorithm.optimizer(map).minimise(search);
    return search;
  }
}
