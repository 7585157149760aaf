package dev.rampline.dispatch.context;

import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Unit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When each unit with commitment is on. */
public record Commitments(Map<String, Runs> byUnit) {
  public static final Commitments NONE = new Commitments(Map.of());

  /** Null for a unit that has no commitment. */
  public @Nullable Runs of(Unit unit) {
    return byUnit.get(unit.id());
  }

  public boolean isOff(Unit unit, int t) {
    Runs runs = of(unit);
    return runs != null && !runs.isOn(t);
  }
}
