package dev.rampline.model.kinds;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.Generator;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;

/**
 * Whether a unit with commitment is on, and for how long it has been so.
 *
 * @param hours infinity for longer than matters
 */
public record OnOff(boolean on, double hours) {
  /** Where the state does not say, the unit is as its case has it. */
  public static OnOff of(Generator unit, UnitState state) {
    boolean on = state.getOr(Carried.ON, unit.isInitiallyOn());
    double initialHours =
        on == unit.isInitiallyOn() ? requireNonNull(unit.commitment()).initialHours() : 0;
    return new OnOff(on, state.getOr(on ? Carried.HOURS_ON : Carried.HOURS_OFF, initialHours));
  }

  /** After a time in which the unit was on, or off, throughout. */
  OnOff then(boolean isOn, double moreHours) {
    return new OnOff(isOn, Math.max(0, moreHours + (isOn == on ? hours : 0)));
  }

  OnOff later(double moreHours) {
    return then(on, moreHours);
  }

  UnitState in(UnitState state) {
    return state
        .with(Carried.ON, on)
        .with(Carried.HOURS_ON, on ? hours : 0)
        .with(Carried.HOURS_OFF, on ? 0 : hours);
  }
}
