package dev.rampline.heuristics.encoding;

import dev.rampline.model.Chp;
import dev.rampline.model.Problem;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.DoubleSummaryStatistics;

/** A CHP unit's power and heat, projected on to its region and kept within its ramps. */
final class ChpPart implements HeatSource {
  private final Chp unit;
  private final Output output;
  private final double[] heat;
  private final RampWindow window;
  private final Region region;

  ChpPart(Problem problem, Chp unit, Output output) {
    this.unit = unit;
    this.output = output;
    heat = new double[output.intervals()];
    window = new RampWindow(problem, unit, output);
    region = new Region(unit.region());
  }

  @Override
  public SlackRank slackRank() {
    return SlackRank.COUPLES_OUTPUTS;
  }

  @Override
  public void declare(Genes genes) {
    DoubleSummaryStatistics mwth =
        unit.region().stream().mapToDouble(Chp.Point::mwth).summaryStatistics();
    for (int t = 0; t < heat.length; t++) {
      if (window.isAvailable(t)) {
        output.declare(genes, unit, t, window.leastMw(), window.mostMw());
        genes.add(t, heat, t, mwth.getMin(), mwth.getMax(), plan -> plan.heatMwth().get(unit.id()));
      }
    }
  }

  @Override
  public void repair(int t) {
    if (window.isAvailable(t)) {
      window.open(t);
      output.set(t, window.nearest(region.projectedMw(output.mw(t), heat[t])));
      heat[t] = region.nearestMwth(output.mw(t), heat[t]);
    }
  }

  @Override
  public double shiftMw(int t, double mw) {
    if (!window.isAvailable(t)) {
      return 0;
    }
    double inRegion = region.nearestMw(heat[t], window.nearest(output.mw(t) + mw));
    // Across the notch of a region, the nearest point may be out of the ramp's reach.
    return window.nearest(inRegion) == inRegion ? output.set(t, inRegion) : 0;
  }

  @Override
  public double mwth(int t) {
    return heat[t];
  }

  @Override
  public double shiftMwth(int t, double mwth) {
    if (!window.isAvailable(t)) {
      return 0;
    }
    double before = heat[t];
    heat[t] = region.nearestMwth(output.mw(t), before + mwth);
    return heat[t] - before;
  }

  @Override
  public void book(int t, Totals totals) {
    if (window.isAvailable(t)) {
      totals.costPerHour += unit.costAt(output.mw(t), heat[t]);
      totals.emissionPerHour += unit.emission().at(output.mw(t));
    }
  }

  @Override
  public void describe(int t, IntervalDraft draft) {
    draft.put(Attribute.HEAT_MWTH, unit.id(), heat[t]);
  }
}
