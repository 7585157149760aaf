package dev.rampline.rolling;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.internal.PowerScale;
import dev.rampline.model.kinds.SystemSize;
import java.util.List;

/** Judges a part of a plan by the size of the whole. Not API. */
public final class Breaches {
  private Breaches() {}

  /**
   * The violations that count in a system of this size. A part with little load, such as one hour
   * of the night, is evaluated more strictly than the plan that it came from was.
   */
  public static List<Violation> of(Evaluation part, SystemSize whole) {
    return part.violations().stream()
        .filter(
            violation ->
                !(PowerScale.appliesTo(violation.measure())
                    && violation.amount() <= whole.tolerance()))
        .toList();
  }
}
