package dev.rampline.model.kinds;

import dev.rampline.model.Unit;

/** What one layer, such as the evaluator or a solver, knows of one kind of unit. */
public interface KindPart<U extends Unit> {
  /** The kind's record. */
  Class<U> type();
}
