package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.OutputCost;
import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Problem;
import dev.rampline.model.Renewable;
import dev.rampline.model.Solar;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The power of a wind, solar or renewable plant without blocks. Its bounds are its only limit. */
final class RenewablePart implements Part {
  private final Unit unit;
  private final Output output;
  private final OutputCost[] costs;
  private final double[] capMw;

  static Part ofWind(Problem problem, Wind farm, Output output) {
    return new RenewablePart(problem, farm, output, t -> OutputCosts.of(farm, problem.series(), t));
  }

  static Part ofRenewable(Problem problem, Renewable plant, Output output) {
    return new RenewablePart(
        problem, plant, output, t -> OutputCosts.of(plant, problem.series(), t));
  }

  /** A plant of blocks has switches for decisions, and gets a part of its own. */
  static Part ofSolar(Problem problem, Solar plant, Output output) {
    return plant.blocks().isEmpty()
        ? new RenewablePart(problem, plant, output, t -> OutputCosts.of(plant, problem.series(), t))
        : new SolarBlocksPart(problem, plant, output);
  }

  private RenewablePart(Problem problem, Unit unit, Output output, IntFunction<OutputCost> costIn) {
    this.unit = unit;
    this.output = output;
    costs = new OutputCost[output.intervals()];
    Arrays.setAll(costs, costIn);
    capMw = new double[output.intervals()];
    Arrays.setAll(capMw, t -> problem.capMw(unit.id(), t));
  }

  @Override
  public SlackRank slackRank() {
    return SlackRank.WASTES_RESOURCE;
  }

  @Override
  public void declare(Genes genes) {
    for (int t = 0; t < costs.length; t++) {
      output.declare(genes, unit, t, minMw(t), maxMw(t));
    }
  }

  @Override
  public void repair(int t) {}

  @Override
  public double shiftMw(int t, double mw) {
    return output.set(t, Bounds.clamp(output.mw(t) + mw, minMw(t), maxMw(t)));
  }

  @Override
  public void book(int t, Totals totals) {
    totals.costPerHour += costs[t].at(output.mw(t));
  }

  private double minMw(int t) {
    return Math.min(capMw[t], costs[t].minMw());
  }

  private double maxMw(int t) {
    return Math.min(capMw[t], costs[t].maxMw());
  }
}
