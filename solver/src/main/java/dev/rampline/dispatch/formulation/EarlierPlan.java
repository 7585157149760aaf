package dev.rampline.dispatch.formulation;

import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads an earlier plan, which may lack units that the case now has. */
public final class EarlierPlan {
  private EarlierPlan() {}

  public static void copy(
      List<Interval> plan,
      Function<Interval, Map<String, Double>> field,
      Unit unit,
      int[] variables,
      double[] x) {
    for (int t = 0; t < Math.min(plan.size(), variables.length); t++) {
      Double value = field.apply(plan.get(t)).get(unit.id());
      if (value != null && Double.isFinite(value)) {
        x[variables[t]] = value;
      }
    }
  }
}
