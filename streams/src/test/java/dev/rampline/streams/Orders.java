package dev.rampline.streams;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.Setpoint;
import java.time.Duration;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What a subscriber holds for one unit, by the manual's rule for acting on setpoints. */
final class Orders {
  /** What the unit is to do from one time up to another. */
  record Order(Instant from, Instant until, double mw, double release, Instant received) {}

  private final String unit;
  private final TreeMap<Instant, Order> setpoints = new TreeMap<>();
  private final TreeMap<Instant, Order> fallback = new TreeMap<>();

  Orders(String unit) {
    this.unit = unit;
  }

  void add(Setpoint setpoint, Instant now) {
    double release =
        setpoint.getDischarge() == null ? 0 : setpoint.getDischarge() + setpoint.getSpill();
    replace(
        setpoints,
        new Order(setpoint.getFrom(), setpoint.getUntil(), setpoint.getPowerMw(), release, now));
  }

  void add(Schedule schedule, Instant now) {
    if (schedule.getMissed()) {
      return;
    }
    for (ScheduleInterval interval :
        schedule.getIntervals().subList(1, schedule.getIntervals().size())) {
      double release =
          interval.getDischarge().getOrDefault(unit, 0.0)
              + interval.getSpill().getOrDefault(unit, 0.0);
      Instant until = interval.getStart().plus(Duration.ofMinutes(schedule.getIntervalMinutes()));
      replace(
          fallback,
          new Order(interval.getStart(), until, interval.getPowerMw().get(unit), release, now));
    }
  }

  Order at(Instant time) {
    Order setpoint = setpoints.floorEntry(time).getValue();
    Order order = setpoint.until().isAfter(time) ? setpoint : fallback.floorEntry(time).getValue();
    assertThat(order.until()).as("the end of the last order for %s", unit).isAfter(time);
    return order;
  }

  /** When the next setpoint begins; far off if none does. */
  Instant nextChange(Instant time) {
    return requireNonNullElse(setpoints.higherKey(time), Instant.MAX);
  }

  private static void replace(NavigableMap<Instant, Order> orders, Order order) {
    orders.tailMap(order.from(), true).clear();
    orders.put(order.from(), order);
  }
}
