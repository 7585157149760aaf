package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.OutputCost;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The power of a wind farm, or of a solar plant without blocks. Its bounds are its only limit. */
final class RenewablePart implements Part {
  private final Unit unit;
  private final Output output;
  private final OutputCost[] costs;
  private final double capMw;

  RenewablePart(Problem problem, Unit unit, Output output, IntFunction<OutputCost> costIn) {
    this.unit = unit;
    this.output = output;
    costs = new OutputCost[output.intervals()];
    Arrays.setAll(costs, costIn);
    capMw = problem.capMw(unit.id());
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
    return Math.min(capMw, costs[t].minMw());
  }

  private double maxMw(int t) {
    return Math.min(capMw, costs[t].maxMw());
  }
}
