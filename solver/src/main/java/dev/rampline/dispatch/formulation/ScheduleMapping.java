package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.context.Rounding;
import dev.rampline.model.Interval;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import java.util.List;

/** Translates between one part's variables and the intervals of a schedule. */
public interface ScheduleMapping {
  /**
   * Copies what an earlier plan says of this part into {@code x}, and its prices into {@code y}.
   */
  void read(List<Interval> plan, double[] x, double[] y);

  /** Writes decisions that keep every hard limit, however poor the point. */
  void write(Point point, Rounding rounding, List<IntervalDraft> drafts);
}
