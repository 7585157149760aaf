package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.support.Polyline;

/** A unit whose output in one interval has no bearing on any other. */
public interface Curtailable extends UnitModel {
  /** About what each output costs per hour, as a convex function over all that it can give. */
  Polyline costsIn(int t);
}
