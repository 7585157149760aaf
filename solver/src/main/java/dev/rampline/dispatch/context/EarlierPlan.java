package dev.rampline.dispatch.context;

import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import java.util.List;

/** Reads an earlier plan, which may lack units that the case now has. */
public final class EarlierPlan {
  private EarlierPlan() {}

  public static void copy(
      List<Interval> plan, Attribute<Double> attribute, Unit unit, int[] variables, double[] x) {
    for (int t = 0; t < Math.min(plan.size(), variables.length); t++) {
      Double value = plan.get(t).outputs().get(attribute).get(unit.id());
      if (value != null && Double.isFinite(value)) {
        x[variables[t]] = value;
      }
    }
  }
}
