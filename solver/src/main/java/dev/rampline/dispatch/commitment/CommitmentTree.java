package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Guide;
import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.PartlyOn;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.CheapestRuns;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.dispatch.tree.Choice;
import dev.rampline.dispatch.tree.ChoiceSearch;
import dev.rampline.dispatch.tree.Hold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the guide: on when each machine is on, and which way each store and
 * connection goes.
 */
final class CommitmentTree {
  private final Surroundings around;
  private final List<Choice> choices = new ArrayList<>();

  /** For each choice, the index of its unit in the program. The machines are the first. */
  private final List<Integer> units = new ArrayList<>();

  private final ChoiceSearch search;
  private double judgedCost = Double.POSITIVE_INFINITY;

  private CommitmentTree(Surroundings around, Effort effort) {
    this.around = around;
    for (int i = 0; i < around.dispatch.units.size(); i++) {
      for (int t = 0; t < around.length; t++) {
        addChoice(i, t);
      }
    }
    search =
        new ChoiceSearch(
            around.dispatch,
            around.guide,
            choices,
            effort.isOpenEnded() ? CommitmentTuning.PROVEN_GAP : CommitmentTuning.TREE_GAP,
            effort);
  }

  /** Empty if the guide is too large, or too far from linear. */
  static Optional<CommitmentTree> of(Surroundings around, Effort effort) {
    boolean applies =
        around.guide.converged()
            && around.isLinear()
            && Guide.isInFull(around.dispatch.problem, around.machines.size())
            && ChoiceSearch.suits(around.dispatch)
            && !suitsMeritOrders(around)
            && !effort.isPastRefining();
    return applies
        ? Optional.of(new CommitmentTree(around, effort)).filter(tree -> tree.search.isViable())
        : Optional.empty();
  }

  /**
   * Where merit orders are exact they are far quicker, and miss the optimum only in the tiniest
   * fleets.
   */
  private static boolean suitsMeritOrders(Surroundings around) {
    return Surroundings.areExact(around.dispatch.problem)
        && around.machines.size() * around.length > CommitmentTuning.TINY_SIZE;
  }

  private void addChoice(int index, int t) {
    UnitModel unit = around.dispatch.units.get(index);
    if (unit instanceof PartlyOn machine && machine.share(t).isPresent()) {
      choices.add(Choice.ofSwitch(t, machine.share(t).getAsInt()));
      units.add(index);
    } else if (unit instanceof TwoWayUnit twoWay && twoWay.flows().isChoice(t)) {
      choices.add(Choice.ofDirection(t, twoWay.flows()));
      units.add(index);
    }
  }

  /** Has the best that keeps the last plan judged, and then the best of all. */
  void run(Runs[] likeliest, LastPlan lastPlan, Trials trials, Chance chance) {
    if (lastPlan.exists()) {
      search.startFrom(holding(lastPlan.runs(), t -> true));
      search.startFrom(holding(lastPlan.runs(), lastPlan::covers));
      judge(trials);
      search.demand(lastPlan.leastHandicap());
    } else {
      search.startFrom(holding(likeliest, t -> true));
    }
    search.run(chance);
    judge(trials);
  }

  /**
   * Goes on from the best commitment that was found in other ways, which may narrow the gap enough
   * to close it.
   */
  void resume(Trials trials, Chance chance) {
    if (isExact() && !isSettled(trials)) {
      search.startFrom(holding(trials.bestRuns(), t -> true));
      search.run(chance);
      judge(trials);
    }
  }

  /** Whether the best dispatch is as good as the tree has proven that any can be. */
  boolean isSettled(Trials trials) {
    return isExact()
        && search.isClosed()
        && trials.best().search().program().hasOnlyDirectionsToChoose()
        && search.isMatchedBy(trials.best().search().promise());
  }

  private @Nullable Hold holding(Runs[] commitment, IntPredicate intervals) {
    Hold holds = null;
    for (int k = 0; k < choices.size(); k++) {
      int t = choices.get(k).t();
      if (units.get(k) < commitment.length && intervals.test(t)) {
        holds = new Hold(k, commitment[units.get(k)].isOn(t), holds);
      }
    }
    return holds;
  }

  private void judge(Trials trials) {
    if (search.cost() >= judgedCost) {
      return;
    }
    judgedCost = search.cost();

    Runs[] runs =
        around.machines.stream()
            .map(machine -> Runs.where(around.length, machine.duty::isHeldOn))
            .toArray(Runs[]::new);
    List<Premises.Direction> directions = new ArrayList<>();
    for (Hold hold = search.made(); hold != null; hold = hold.earlier()) {
      int unit = units.get(hold.choice());
      int t = choices.get(hold.choice()).t();
      if (unit < runs.length) {
        runs[unit] = runs[unit].with(t, t + 1, hold.side());
      } else if (isExact()) {
        directions.add(
            new Premises.Direction(around.dispatch.units.get(unit).unit().id(), t, hold.side()));
      }
    }
    // The guide may be more lenient than the rules, as with a very long minimum time.
    Arrays.setAll(
        runs, i -> CheapestRuns.nearest(runs[i], around.machines.get(i).duty, t -> false));
    trials.tried(runs, directions);
    trials.shortlist(runs);
  }

  /** Whether no schedule costs less than the guide's program says it does. */
  private boolean isExact() {
    return search.isExact()
        && around.machines.stream().allMatch(Machine::isPiecewiseLinear)
        && around.dispatch.units.stream()
            .allMatch(unit -> unit instanceof PartlyOn || !unit.isRelaxed());
  }

  /** A proven bound on the cost of any commitment, or negative infinity. */
  double bound() {
    return isExact() ? search.bound() : Double.NEGATIVE_INFINITY;
  }
}
