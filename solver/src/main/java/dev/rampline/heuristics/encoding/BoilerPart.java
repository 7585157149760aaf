package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.Outages;
import dev.rampline.model.Boiler;
import dev.rampline.model.Problem;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.Arrays;

/** A boiler's heat. Its bounds are its only limit. */
final class BoilerPart implements HeatSource {
  private final Boiler unit;
  private final Boiler[] standing;
  private final double[] heat;

  BoilerPart(Problem problem, Boiler unit) {
    this.unit = unit;
    heat = new double[problem.series().length()];
    standing = new Boiler[heat.length];
    Arrays.setAll(standing, t -> Outages.standing(unit, problem.series(), t));
  }

  @Override
  public SlackRank slackRank() {
    return SlackRank.BURNS_FUEL;
  }

  @Override
  public void declare(Genes genes) {
    for (int t = 0; t < heat.length; t++) {
      genes.add(
          t,
          heat,
          t,
          standing[t].minMwth(),
          standing[t].maxMwth(),
          plan -> plan.heatMwth().get(unit.id()));
    }
  }

  @Override
  public void repair(int t) {}

  @Override
  public double shiftMw(int t, double mw) {
    return 0;
  }

  @Override
  public double mwth(int t) {
    return heat[t];
  }

  @Override
  public double shiftMwth(int t, double mwth) {
    double before = heat[t];
    heat[t] = Bounds.clamp(before + mwth, standing[t].minMwth(), standing[t].maxMwth());
    return heat[t] - before;
  }

  @Override
  public void book(int t, Totals totals) {
    totals.costPerHour += standing[t].cost().at(heat[t]);
  }

  @Override
  public void describe(int t, IntervalDraft draft) {
    draft.put(Attribute.HEAT_MWTH, unit.id(), heat[t]);
  }
}
