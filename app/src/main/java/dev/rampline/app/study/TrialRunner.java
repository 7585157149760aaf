package dev.rampline.app.study;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.app.study.output.Chart;
import dev.rampline.heuristics.Heuristic;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.solvers.Solvers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a study's experiments. Not API.
 *
 * @param askedTrials if given, replaces the default number of trials
 * @param firstSeed the trials of every experiment take this seed and those that follow it
 * @param population if given, replaces every algorithm's
 * @param iterations likewise
 * @param err where progress is shown
 */
public record TrialRunner(
    @Nullable Integer askedTrials,
    int defaultTrials,
    long firstSeed,
    @Nullable Integer population,
    @Nullable Integer iterations,
    PrintWriter err) {
  private static final int MOST_TRIALS = 1000;

  /** An algorithm on a problem, ready to run for any seed. */
  record Experiment(String algorithm, LongFunction<Trial> trial) {}

  public TrialRunner {
    if (askedTrials != null && (askedTrials < 1 || askedTrials > MOST_TRIALS)) {
      throw new BadInputException("trials (" + askedTrials + ") must be from 1 to " + MOST_TRIALS);
    }
    // Refuses a bad budget now, before a study has printed anything.
    Entrant.named("gwo").withBudget(population, iterations);
  }

  int trials() {
    return askedTrials == null ? defaultTrials : askedTrials;
  }

  TrialRunner withDefaultTrials(int trials) {
    return new TrialRunner(askedTrials, trials, firstSeed, population, iterations, err);
  }

  /** Runs every entrant, and the default solver, on the case of every claim. */
  List<Comparison> compare(String what, List<Claim> claims, List<Entrant> entrants) {
    return compare(what, claims, Claim::toCase, entrants);
  }

  List<Comparison> compare(
      String what, List<Claim> claims, Function<Claim, Case> toCase, List<Entrant> entrants) {
    List<Case> systems = claims.stream().map(toCase).toList();
    List<List<Experiment>> experiments = new ArrayList<>();
    List<Map<String, BestSchedule>> bests = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      Problem problem = Problem.of(systems.get(i));
      List<Experiment> ofClaim = new ArrayList<>();
      Map<String, BestSchedule> byAlgorithm = new LinkedHashMap<>();
      for (Entrant entrant : entrants) {
        BestSchedule best = new BestSchedule();
        byAlgorithm.put(entrant.name(), best);
        ofClaim.add(on(problem, claims.get(i), entrant, best));
      }
      experiments.add(ofClaim);
      bests.add(byAlgorithm);
    }
    List<List<Sample>> samples = sample(what, experiments);
    List<Schedule> references =
        each(what + ", default solver", systems, Solvers.named(Solvers.DEFAULT)::solve);
    List<Comparison> comparisons = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      Map<String, Schedule> schedules = new LinkedHashMap<>();
      bests.get(i).forEach((algorithm, best) -> schedules.put(algorithm, best.get()));
      schedules.put(Chart.DEFAULT_SOLVER, references.get(i));
      comparisons.add(new Comparison(claims.get(i), systems.get(i), samples.get(i), schedules));
    }
    return comparisons;
  }

  /** A sample for each experiment, in the same groups. */
  List<List<Sample>> sample(String what, List<List<Experiment>> groups) {
    int trials = trials();
    List<Supplier<Trial>> tasks = new ArrayList<>();
    for (Experiment experiment : groups.stream().flatMap(List::stream).toList()) {
      IntStream.range(0, trials)
          .forEach(trial -> tasks.add(() -> experiment.trial().apply(firstSeed + trial)));
    }
    List<Trial> results = ParallelTasks.run(what, tasks, err);
    List<List<Sample>> samples = new ArrayList<>();
    int next = 0;
    for (List<Experiment> group : groups) {
      List<Sample> ofGroup = new ArrayList<>();
      for (Experiment experiment : group) {
        ofGroup.add(new Sample(experiment.algorithm(), results.subList(next, next + trials)));
        next += trials;
      }
      samples.add(ofGroup);
    }
    return samples;
  }

  /** The function's result for each input, worked out on all cores. */
  <T, R> List<R> each(String what, List<T> inputs, Function<T, R> function) {
    return ParallelTasks.run(
        what, inputs.stream().<Supplier<R>>map(input -> () -> function.apply(input)).toList(), err);
  }

  /** The entrant as it runs for a claim: the user's budget, else the claim's, else its own. */
  Heuristic heuristic(Entrant entrant, Claim claim) {
    return entrant
        .heuristic()
        .withBudget(claim.population(), null)
        .withBudget(population, iterations);
  }

  private Experiment on(Problem problem, Claim claim, Entrant entrant, BestSchedule best) {
    Heuristic heuristic = heuristic(entrant, claim);
    return new Experiment(
        entrant.name(),
        seed -> {
          double start = Trial.clockSeconds();
          List<Long> evaluations = new ArrayList<>();
          Heuristic.Run run =
              heuristic.run(problem, SolveOptions.DEFAULT.withSeed(seed), evaluations::addAll);
          Schedule schedule = run.schedule();
          best.offer(seed, schedule);
          double objective = schedule.shortfalls().isEmpty() ? schedule.objective() : Double.NaN;
          return new Trial(
              seed, objective, Trial.clockSeconds() - start, run.convergence(), evaluations);
        });
  }
}
