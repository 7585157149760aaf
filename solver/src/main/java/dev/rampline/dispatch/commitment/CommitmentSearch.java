package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Guide;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.Mixtures;
import dev.rampline.dispatch.commitment.pricing.NearestRuns;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import java.util.List;

/** The stage before dispatch: price, bound, dive, anneal and judge, and then dispatch the best. */
public final class CommitmentSearch {
  private CommitmentSearch() {}

  public static boolean isNeeded(Problem problem) {
    return generators(problem).stream().anyMatch(unit -> unit.commitment() != null);
  }

  /** The finished dispatch of the best commitment found, with the prices and the bound of all. */
  public static DispatchSearch run(
      Problem problem, List<Interval> plan, Effort effort, Chance chance) {
    Surroundings around = Guide.of(problem, generators(problem), effort);
    Mixtures mixtures = new Mixtures(around, effort);
    Mixtures.Converged root = mixtures.converge(chance);
    Proof proof = Proof.best(around, root.prices(), effort);
    Runs[] likeliest = mixtures.dive(0, chance);
    double cost =
        Double.isFinite(proof.bound())
            ? proof.bound()
            : around.dispatch.cost(around.guide.values());
    LastPlan lastPlan = new LastPlan(around.machines, plan, likeliest, cost);
    Trials trials = new Trials(problem, around.machines, plan, lastPlan, effort);
    new CommitmentRounds(root, proof, lastPlan, trials, effort, chance).run(likeliest, mixtures);
    DispatchSearch search = trials.finish(steady(around), chance);
    search.clearAt(proof.prices().ofPower(), proof.bound());
    return search;
  }

  private static List<Generator> generators(Problem problem) {
    return problem.system().units().stream()
        .filter(Generator.class::isInstance)
        .map(Generator.class::cast)
        .toList();
  }

  /** Every machine stays on or off as it is, as far as it may. */
  private static Runs[] steady(Surroundings around) {
    return around.machines.stream()
        .map(machine -> machine.duty)
        .map(duty -> NearestRuns.to(Runs.NONE.with(0, duty.length, duty.initiallyOn), duty, 0))
        .toArray(Runs[]::new);
  }
}
