package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.MeritPrices;
import dev.rampline.dispatch.commitment.pricing.Mixtures;
import dev.rampline.dispatch.commitment.pricing.NearestRuns;
import dev.rampline.dispatch.context.Commitments;
import dev.rampline.dispatch.context.Extent;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stage before dispatch: price, bound, dive, anneal and judge, and then dispatch the best. */
public final class CommitmentSearch {
  private final Problem problem;
  private final Effort effort;
  private final Chance chance;
  private final Surroundings around;
  private final MeritPrices scales;
  private final Mixtures mixtures;
  private final Mixtures.Converged root;

  private CommitmentSearch(Problem problem, Effort effort, Chance chance) {
    this.problem = problem;
    this.effort = effort;
    this.chance = chance;
    List<Generator> units = generators(problem).toList();
    DispatchSearch guide = DispatchSearch.relaxed(problem, guiding(units), List.of(), effort);
    Extent extent = new Extent(problem, guide.program().size);
    List<Machine> machines =
        units.stream().map(unit -> new Machine(problem, unit, extent)).toList();
    around = new Surroundings(machines, guide.program(), guide.relaxedOptimum());
    scales = MeritPrices.of(around);
    mixtures = new Mixtures(around, scales, effort);
    root = mixtures.converge(scales, chance);
  }

  public static boolean isNeeded(Problem problem) {
    return generators(problem).anyMatch(unit -> unit.commitment() != null);
  }

  private static Stream<Generator> generators(Problem problem) {
    return problem.system().units().stream()
        .filter(Generator.class::isInstance)
        .map(Generator.class::cast);
  }

  /** The finished dispatch of the best commitment found, with the prices and the bound of all. */
  public static DispatchSearch run(
      Problem problem, List<Interval> plan, Effort effort, Chance chance) {
    return new CommitmentSearch(problem, effort, chance).from(plan);
  }

  /** Where any guide serves, the quickest is one without machines. */
  private Commitments guiding(List<Generator> units) {
    return Surroundings.areExact(problem)
        ? new Commitments(units.stream().collect(Collectors.toMap(Unit::id, unit -> Runs.NONE)))
        : Commitments.OPEN;
  }

  private DispatchSearch from(List<Interval> plan) {
    Proof proof = Proof.best(around, root.prices(), effort);
    Runs[] dived = mixtures.dive(0, chance);
    CommitmentRounds rounds = new CommitmentRounds(around, scales, mixtures, root, effort, chance);
    Trials trials = rounds.run(plan, dived, proof.bound());
    DispatchSearch search = trials.finish(steady(), chance);
    search.clearAt(proof.prices().ofPower(), proof.bound());
    return search;
  }

  /** Every machine stays on or off as it is, as far as it may. */
  private Runs[] steady() {
    return around.machines.stream()
        .map(
            machine ->
                NearestRuns.to(
                    Runs.NONE.with(0, around.length, machine.duty.initiallyOn), machine.duty, 0))
        .toArray(Runs[]::new);
  }
}
