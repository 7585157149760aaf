package dev.rampline.rolling.internal;

import dev.rampline.model.Unit;
import dev.rampline.model.internal.Times;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.UnitState;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A stretch of time under one set of orders: an interval, or the rest of one. Maps go by unit id.
 *
 * @param start the units' state as it begins
 * @param end their state once the orders have been carried out
 */
public record Leg(
    Instant from, Instant to, Map<String, UnitState> start, Map<String, UnitState> end) {
  private static final double MILLIS_AN_HOUR = 3_600_000;

  public Leg {
    start = UnitState.known(start);
    end = UnitState.known(end);
  }

  UnitState startOf(String unit) {
    return start.getOrDefault(unit, UnitState.NONE);
  }

  UnitState endOf(String unit) {
    return end.getOrDefault(unit, UnitState.NONE);
  }

  /** A unit's state at a time; outside the leg, that at the nearer end. */
  UnitState at(Unit unit, Instant time) {
    if (!time.isAfter(from) || !time.isBefore(to)) {
      return time.isAfter(from) ? endOf(unit.id()) : startOf(unit.id());
    }
    double millis = (double) Duration.between(from, to).toMillis();
    double share = Duration.between(from, time).toMillis() / millis;
    return UnitKinds.of(unit)
        .partway(unit, startOf(unit.id()), endOf(unit.id()), millis / MILLIS_AN_HOUR, share);
  }

  Map<String, UnitState> at(List<Unit> units, Instant time) {
    Map<String, UnitState> states = new HashMap<>();
    units.forEach(unit -> states.put(unit.id(), at(unit, time)));
    return states;
  }

  /** With a unit that left its orders at a time, in a state. */
  Leg halted(Unit unit, Instant time, UnitState left) {
    return new Leg(
        from,
        to,
        halted(start, unit, left, Times.hours(time, from)),
        halted(end, unit, left, Times.hours(time, to)));
  }

  private static Map<String, UnitState> halted(
      Map<String, UnitState> planned, Unit unit, UnitState left, double hours) {
    UnitKind<Unit> kind = UnitKinds.of(unit);
    UnitState halted = kind.halted(unit, left, planned.getOrDefault(unit.id(), UnitState.NONE));
    Map<String, UnitState> states = new HashMap<>(planned);
    states.put(unit.id(), kind.idled(unit, halted, hours));
    return states;
  }

  /** The leg from this one's end up to a time, in which no unit changes anything. */
  Leg idleUntil(Instant time, List<Unit> units) {
    double hours = Times.hours(to, time);
    Map<String, UnitState> idled = new HashMap<>();
    units.forEach(
        unit -> idled.put(unit.id(), UnitKinds.of(unit).idled(unit, endOf(unit.id()), hours)));
    return new Leg(to, time, end, idled);
  }

  /** With the states at both ends changed alike. */
  Leg with(UnaryOperator<Map<String, UnitState>> change) {
    return new Leg(from, to, change.apply(start), change.apply(end));
  }
}
