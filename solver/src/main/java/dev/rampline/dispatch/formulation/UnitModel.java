package dev.rampline.dispatch.formulation;

import dev.rampline.model.Range;
import dev.rampline.model.Unit;

/** A unit's variables, as the balances see them. */
public interface UnitModel extends Formulation {
  Unit unit();

  /** The variable of each interval's output in MW; empty if the unit makes no power. */
  int[] power();

  /** A range that holds every output the unit can have. */
  Range outputRange();
}
