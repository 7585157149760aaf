package dev.rampline.dispatch.context;

import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Generator;
import dev.rampline.model.Unit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When each unit with commitment is on. A unit that is not listed is left open. */
public record Commitments(Map<String, Runs> byUnit) {
  public static final Commitments OPEN = new Commitments(Map.of());

  /**
   * Whether a unit may be partly on: it gives anything from 0 up, at the convex envelope of its
   * cost and with no thought of starts or ramps.
   */
  public boolean isOpen(Generator unit) {
    return unit.commitment() != null && !byUnit.containsKey(unit.id());
  }

  /** Null for a unit that is open, or has no commitment. */
  public @Nullable Runs of(Unit unit) {
    return byUnit.get(unit.id());
  }

  public boolean isOff(Unit unit, int t) {
    Runs runs = of(unit);
    return runs != null && !runs.isOn(t);
  }
}
