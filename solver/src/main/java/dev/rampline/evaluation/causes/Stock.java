package dev.rampline.evaluation.causes;

import dev.rampline.model.Interval;
import dev.rampline.model.Range;
import dev.rampline.model.quantities.Attribute;
import org.jspecify.annotations.Nullable;

/** What a unit holds: the output that tells it, its limits, and what is due at a cycle's end. */
record Stock(
    String unit, Attribute<Double> level, Range limits, @Nullable Double target, double tolerance) {
  double in(Interval interval) {
    return interval.outputs().get(level).getOrDefault(unit, Double.NaN);
  }

  /** The first limit, from this interval on, that a lower level would break. */
  Restraint limitAhead(Scene scene) {
    for (int t = scene.t(); t < scene.plan().size(); t++) {
      double held = in(scene.plan().get(t));
      if (held <= limits.min() + tolerance) {
        return t == scene.t() ? Restraint.EMPTY : Restraint.NEEDED_LATER;
      }
      if (target != null && held <= target + tolerance && scene.problem().cycleEnds().contains(t)) {
        return Restraint.FINAL_TARGET;
      }
    }
    return Restraint.UNKNOWN;
  }
}
