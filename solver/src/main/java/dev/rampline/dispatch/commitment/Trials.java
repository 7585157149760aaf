package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.context.Commitments;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges commitments by their relaxed dispatch, and has the most promising dispatched in full. */
final class Trials {
  /**
   * Valve points and zones can reorder commitments whose relaxed costs are near, so a few are
   * finished.
   */
  private static final int FINALISTS = 3;

  /** A promise within this share of the best finished cost is not worth finishing. */
  private static final double LEAST_PROMISE = 1e-5;

  private final Problem problem;
  private final Premises premises;
  private final List<Machine> machines;
  private final List<Interval> plan;
  private final LastPlan lastPlan;
  private final Effort effort;
  private final Map<List<Runs>, Double> promises = new LinkedHashMap<>();
  private final Map<List<Runs>, List<Premises.Direction>> directions = new HashMap<>();
  private List<Runs[]> shortlisted = List.of();
  private @Nullable Trial best;

  /** A commitment, its search, and its cost with the handicap of leaving the last plan. */
  record Trial(List<Runs> runs, DispatchSearch search, double score) {}

  Trials(Surroundings around, List<Interval> plan, LastPlan lastPlan, Effort effort) {
    problem = around.dispatch.problem;
    premises = Premises.NONE.withBudgetPrices(around.dispatch.budgets.prices());
    machines = around.machines;
    this.plan = plan;
    this.lastPlan = lastPlan;
    this.effort = effort;
  }

  boolean hasAny() {
    return best != null;
  }

  Trial best() {
    return Objects.requireNonNull(best);
  }

  Runs[] bestRuns() {
    return best().runs.toArray(Runs[]::new);
  }

  /** The most promising commitments after the best. */
  List<Runs[]> runnersUp(int count) {
    return promises.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(best().runs))
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(entry -> entry.getKey().toArray(Runs[]::new))
        .toList();
  }

  /** Judges a commitment, and returns whether it is the new best. */
  boolean improvesWith(Runs[] commitment) {
    double before = best == null ? Double.NaN : best.score;
    return scoreOf(commitment) < before || Double.isNaN(before);
  }

  private double scoreOf(Runs[] commitment) {
    Double known = promises.get(List.of(commitment));
    return known != null ? known : tried(commitment).score;
  }

  /** Judges a commitment afresh. */
  Trial tried(Runs[] commitment) {
    return tried(commitment, List.of());
  }

  /** The same, where the directions of stores and connections are known too. */
  Trial tried(Runs[] commitment, List<Premises.Direction> ways) {
    List<Runs> runs = List.of(commitment);
    directions.put(runs, ways);
    DispatchSearch search = relaxed(runs);
    Trial trial = new Trial(runs, search, search.promise() + lastPlan.handicap(commitment));
    promises.put(runs, trial.score);
    best = best == null || trial.score < best.score ? trial : best;
    return trial;
  }

  private DispatchSearch relaxed(List<Runs> runs) {
    Map<String, Runs> byUnit = new HashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      if (machines.get(i).unit.commitment() != null) {
        byUnit.put(machines.get(i).unit.id(), runs.get(i));
      }
    }
    return DispatchSearch.relaxed(
        problem,
        premises
            .with(new Commitments(byUnit))
            .withDirections(directions.getOrDefault(runs, List.of())),
        plan,
        effort);
  }

  /**
   * Marks the commitment that is best with its directions chosen, which the promises of others
   * leave open.
   */
  void shortlist(Runs[] commitment) {
    shortlisted = List.<Runs[]>of(commitment);
  }

  /**
   * The best finished search, among the most promising commitments and one that is always worth a
   * look.
   */
  DispatchSearch finish(Runs[] steady, Chance chance) {
    Trial first = best();
    if (first.search.needsOnlyFinishing()) {
      effort.allowFinishing();
    }
    Trial winner = finished(first.runs, first.search, chance);
    List<Runs[]> rivals = new ArrayList<>(shortlisted);
    rivals.addAll(runnersUp(FINALISTS - 1));
    rivals.add(steady);
    Set<List<Runs>> done = new HashSet<>(Set.of(first.runs));
    for (Runs[] rival : rivals) {
      List<Runs> runs = List.of(rival);
      double toBeat = winner.score - LEAST_PROMISE * Math.abs(first.score);
      if (first.score < toBeat
          && !effort.isPastDeadline()
          && done.add(runs)
          && scoreOf(rival) < toBeat) {
        Trial trial = finished(runs, relaxed(runs), chance);
        winner = trial.score < winner.score ? trial : winner;
      }
    }
    return winner.search;
  }

  private Trial finished(List<Runs> runs, DispatchSearch relaxed, Chance chance) {
    DispatchSearch search = relaxed.completed(chance);
    return new Trial(runs, search, search.cost() + lastPlan.handicap(runs.toArray(Runs[]::new)));
  }
}
