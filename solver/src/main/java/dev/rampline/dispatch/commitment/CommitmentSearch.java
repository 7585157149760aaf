package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Guide;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.CheapestRuns;
import dev.rampline.dispatch.commitment.pricing.Mixtures;
import dev.rampline.dispatch.commitment.pricing.PriorityList;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import java.util.List;
import java.util.Optional;

/**
 * The stage before dispatch: price, bound, dive, branch or anneal, and judge, and then dispatch the
 * best.
 */
public final class CommitmentSearch {
  /** The shares of a deadline after which these are given up, to leave time for a schedule. */
  private static final double TIME_FOR_THE_GUIDE = 0.25;

  private static final double TIME_FOR_THE_BOUND = 0.4;

  private CommitmentSearch() {}

  public static boolean isNeeded(Problem problem) {
    return generators(problem).stream().anyMatch(unit -> unit.commitment() != null);
  }

  /** Whether the fleet is so large that its search sees budgets only by their prices. */
  public static boolean goesByPrices(Problem problem) {
    return generators(problem).size() * problem.series().length() > CommitmentTuning.MOST_LED_SIZE;
  }

  /** The finished dispatch of the best commitment found, with the prices and the bound of all. */
  public static DispatchSearch run(
      Problem problem, Premises premises, List<Interval> plan, Effort effort, Chance chance) {
    Surroundings around =
        Guide.of(problem, premises, generators(problem), effort.upTo(TIME_FOR_THE_GUIDE));
    Mixtures mixtures = new Mixtures(around, effort);
    Mixtures.Converged root = mixtures.converge(chance);
    Runs[] likeliest = mixtures.dive(0, chance);
    Proof proof = Proof.best(around, root.prices(), effort.upTo(TIME_FOR_THE_BOUND));
    double cost = proof.isFinite() ? proof.bound() : around.dispatch.cost(around.guide.values());
    // A dive that was cut short may leave any amount of load unserved.
    Runs[] first = effort.isPastRefining() ? PriorityList.of(around) : likeliest;
    LastPlan lastPlan = new LastPlan(around.machines, plan, first, cost);
    Trials trials = new Trials(around, plan, lastPlan, effort);
    Optional<CommitmentTree> tree = CommitmentTree.of(around, effort);
    tree.ifPresent(each -> each.run(first, lastPlan, trials, chance));
    if (tree.filter(each -> each.isSettled(trials)).isEmpty()) {
      new CommitmentRounds(root, proof, lastPlan, trials, effort, chance).run(first, mixtures);
      tree.ifPresent(each -> each.resume(trials, chance));
    }
    if (around.hasNetwork()) {
      new Probes(around.machines, trials, lastPlan, effort).run();
    }
    DispatchSearch search = trials.finish(steady(around), chance);
    proof = proof.isFinite() ? proof : Proof.best(around, root.prices(), effort);
    search.clearAt(
        proof.prices().clearing(),
        Math.max(proof.bound(), tree.map(CommitmentTree::bound).orElse(proof.bound())));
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
        .map(duty -> CheapestRuns.throughout(duty.initiallyOn, duty))
        .toArray(Runs[]::new);
  }
}
