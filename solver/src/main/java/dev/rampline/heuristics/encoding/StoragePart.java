package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.Outages;
import dev.rampline.evaluation.OutputCost;
import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;

/** The power of a battery or a fleet, held to what keeps its energy in a {@link Corridor}. */
final class StoragePart implements Part {
  private final Storage unit;
  private final Output output;
  private final OutputCost[] costs;
  private final double[] hours;
  private final double[] minMw;
  private final double[] maxMw;
  private final double[] drivingMw;
  private final Corridor corridor;
  private double storedMwh;

  StoragePart(Problem problem, Storage unit, Output output) {
    this.unit = unit;
    this.output = output;
    costs = new OutputCost[output.intervals()];
    hours = new double[costs.length];
    minMw = new double[costs.length];
    maxMw = new double[costs.length];
    drivingMw = new double[costs.length];
    for (int t = 0; t < costs.length; t++) {
      Storage standing = Outages.standing(unit, problem.series(), t);
      costs[t] = OutputCosts.of(standing);
      hours[t] = problem.hours(t);
      maxMw[t] = Math.min(standing.maxMw(), problem.capMw(unit.id(), t));
      minMw[t] = Math.min(standing.minMw(), maxMw[t]);
      drivingMw[t] = problem.series().valueOr(Series.Kind.DRIVING, unit.id(), t, 0);
    }
    corridor = limits(problem, unit);
    corridor.trace(t -> gainMwh(t, maxMw[t]), t -> gainMwh(t, minMw[t]));
  }

  private static Corridor limits(Problem problem, Storage unit) {
    int intervals = problem.series().length();
    Double capacityMwh = unit.capacityMwh();
    if (capacityMwh == null) {
      return new Corridor(intervals, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    Corridor corridor = new Corridor(intervals, unit.minMwh(), capacityMwh);
    Double finalMwh = unit.finalMwh();
    if (finalMwh != null) {
      corridor.require(problem.cycleEnds(), finalMwh, capacityMwh);
    }
    return corridor;
  }

  @Override
  public SlackRank slackRank() {
    return SlackRank.DRAWS_ON_STORE;
  }

  @Override
  public void declare(Genes genes) {
    for (int t = 0; t < output.intervals(); t++) {
      output.declare(genes, unit, t, minMw[t], maxMw[t]);
    }
  }

  @Override
  public void prepare() {
    storedMwh = unit.initialMwh();
  }

  @Override
  public void repair(int t) {
    shiftMw(t, 0);
  }

  @Override
  public double shiftMw(int t, double mw) {
    double endMwh = corridor.nearest(t, storedMwh + gainMwh(t, output.mw(t) + mw));
    double storingMw = (endMwh - storedMwh) / hours[t] + drivingMw[t];
    double powerMw =
        storingMw > 0
            ? -storingMw / unit.chargeEfficiency()
            : -storingMw * unit.dischargeEfficiency();
    // Adding 0 turns −0 into 0.
    return output.set(t, Bounds.clamp(powerMw + 0, minMw[t], maxMw[t]));
  }

  @Override
  public void book(int t, Totals totals) {
    storedMwh += gainMwh(t, output.mw(t));
    totals.breach(corridor.breach(t, storedMwh));
    totals.costPerHour += costs[t].at(Math.max(0, output.mw(t)));
  }

  private double gainMwh(int t, double mw) {
    return hours[t] * (unit.storingMw(mw) - drivingMw[t]);
  }
}
