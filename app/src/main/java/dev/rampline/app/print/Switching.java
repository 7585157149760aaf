package dev.rampline.app.print;

import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import java.util.List;

/** Of the units with commitment, how many are on in an interval, and start or stop as it begins. */
public record Switching(int on, int starts, int stops) {
  public static final Switching NONE = new Switching(0, 0, 0);

  /** The units that can start and stop. */
  public static List<Generator> units(Case system) {
    return system.units().stream()
        .filter(Generator.class::isInstance)
        .map(Generator.class::cast)
        .filter(unit -> unit.commitment() != null)
        .toList();
  }

  /** In interval {@code t} of a plan, counted from 0. */
  static Switching of(Case system, List<Interval> plan, int t) {
    int on = 0;
    int starts = 0;
    int stops = 0;
    for (Generator unit : plan.get(t).on().isEmpty() ? List.<Generator>of() : units(system)) {
      boolean was = isOn(unit, plan, t - 1);
      boolean is = isOn(unit, plan, t);
      on += is ? 1 : 0;
      starts += is && !was ? 1 : 0;
      stops += was && !is ? 1 : 0;
    }
    return new Switching(on, starts, stops);
  }

  /** A {@code t} of -1 asks for the initial state. */
  static boolean isOn(Generator unit, List<Interval> plan, int t) {
    return t < 0 ? unit.isInitiallyOn() : !isOff(unit.id(), plan.get(t));
  }

  /** Never true of a unit without commitment. */
  public static boolean isOff(String unit, Interval interval) {
    return !interval.on().getOrDefault(unit, true);
  }
}
