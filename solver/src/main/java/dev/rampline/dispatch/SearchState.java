package dev.rampline.dispatch;

import dev.rampline.model.Interval;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the moves of one search share: the program, its relaxed optimum and the best solution so
 * far.
 */
final class SearchState {
  final DispatchProgram dispatch;
  final Polisher polisher;
  final Effort effort;
  final Point relaxed;
  final List<ResidualDemand.Player> players = new ArrayList<>();
  final Scales scales;

  private final List<UnitFormulation> choosers;
  private Polisher.@Nullable Solution best;
  private @Nullable Point shared;

  SearchState(DispatchProgram dispatch, List<Interval> plan, Effort effort) {
    this.dispatch = dispatch;
    this.effort = effort;
    polisher = new Polisher(dispatch, effort);
    relaxed = polisher.relax(plan);
    dispatch.learn(relaxed);
    for (int i = 0; i < dispatch.units.size(); i++) {
      SteppedUnit unit = dispatch.units.get(i).stepped();
      if (unit != null) {
        players.add(new ResidualDemand.Player(i, unit, new CostToGo(unit)));
      }
    }
    scales = Scales.of(dispatch, relaxed, players);
    choosers = dispatch.units.stream().filter(UnitFormulation::hasChoices).toList();
  }

  /** The best exact solution, if any has been found. */
  @Nullable Point best() {
    return best == null ? null : best.point();
  }

  double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  void offer(Polisher.@Nullable Solution exact) {
    if (exact != null && exact.cost() < bestCost()) {
      best = exact;
    }
  }

  /**
   * Polishes to an exact solution on the pieces that {@code x} lies in, and keeps it if it is best.
   */
  Polisher.@Nullable Solution finish(double[] x, Point near, Chance chance) {
    Polisher.Solution exact = polisher.polish(Stage.EXACT, x, near, chance);
    if (exact == null && best == null) {
      exact = polisher.polishPatiently(x, near);
    }
    double before = bestCost();
    offer(exact);
    if (exact != null && exact.cost() < before) {
      trimSurplus(exact, chance);
    }
    return exact;
  }

  /** Screening lets power go unused, so a choice may leave a surplus that costs water to absorb. */
  private void trimSurplus(Polisher.Solution start, Chance chance) {
    Polisher.Solution current = start;
    for (int pass = 0; pass < 2; pass++) {
      for (UnitFormulation unit : dispatch.units) {
        Point point = current.point();
        double[] x = point.values().clone();
        if (!effort.isPastDeadline() && unit.stepsDown(() -> dispatch.unitPrices(point, unit), x)) {
          Polisher.Solution trimmed = polisher.polish(Stage.EXACT, x, point, chance);
          current = trimmed != null && trimmed.cost() < current.cost() ? trimmed : current;
        }
      }
      if (current.cost() == start.cost()) {
        break;
      }
    }
    offer(current);
  }

  /** Whether any unit that is not stepped has pieces to choose. */
  boolean hasChoosers() {
    return !choosers.isEmpty();
  }

  /** A relaxed optimum's values, with the hydro plants' shares of idleness rounded. */
  double[] rounded(Chance chance) {
    if (shared == null) {
      boolean idles = choosers.stream().anyMatch(HydroFormulation.class::isInstance);
      Polisher.Solution solution =
          idles ? polisher.polish(Stage.SHARED, relaxed.values().clone(), relaxed, chance) : null;
      shared = solution == null ? relaxed : solution.point();
    }
    double[] x = shared.values().clone();
    choosers.forEach(unit -> unit.round(x, chance));
    return x;
  }

  /** A point's values, with one unit that is not stepped moved to neighbouring pieces. */
  double[] perturbed(Point point, Chance chance) {
    double[] x = point.values().clone();
    if (hasChoosers()) {
      UnitFormulation unit = choosers.get(chance.below(choosers.size()));
      unit.perturb(point, () -> dispatch.unitPrices(point, unit), x, chance);
    }
    return x;
  }

  /** A hash of the intervals in which units that choose for themselves give nothing. */
  long idlePattern(double[] x) {
    long hash = 0;
    for (UnitFormulation unit : choosers) {
      for (int variable : unit.power()) {
        hash = 31 * hash + (x[variable] < 1e-2 ? 1 : 0);
      }
    }
    return hash;
  }

  /** The cost of a solution whose stepped units are still relaxed. */
  double relaxedCost(Polisher.Solution solution) {
    double cost = solution.cost();
    for (ResidualDemand.Player player : players) {
      SteppedUnit unit = player.unit();
      for (int t = 0; t < dispatch.length(); t++) {
        double mw = solution.point().values()[unit.power()[t]];
        cost += unit.relaxedCostAt(t, mw) - unit.costAt(t, mw);
      }
    }
    return cost;
  }

  boolean valuesStores() {
    return storedWorth(relaxed) > 0;
  }

  /** How much more water and stored energy are worth at a point than at the relaxed optimum. */
  double scarcity(Point point) {
    return valuesStores() ? Math.max(1e-3, storedWorth(point) / storedWorth(relaxed)) : 1;
  }

  private double storedWorth(Point point) {
    return dispatch.units.stream().mapToDouble(unit -> unit.storedWorth(point.multipliers())).sum();
  }

  /**
   * The residual demand around a point. With the stepped units pinned, the level of its water
   * values is an accident of the last few MWh, so they are scaled back to the relaxed level.
   */
  ResidualDemand residualDemand(Point guide) {
    return ResidualDemand.around(dispatch, players, guide, 1 / scarcity(guide), scales, effort);
  }

  /** The same values with the stepped units moved onto a path. */
  double[] placed(double[] values, List<double[]> path) {
    double[] x = values.clone();
    for (int t = 0; t < path.size(); t++) {
      for (int i = 0; i < players.size(); i++) {
        x[players.get(i).unit().power()[t]] = path.get(t)[i];
      }
    }
    return x;
  }
}
