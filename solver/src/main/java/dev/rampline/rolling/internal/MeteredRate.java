package dev.rampline.rolling.internal;

import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a reading of a rate, such as a unit's output, says about that rate at a later time.
 *
 * <p>A unit that was 2 MW under its setpoint is taken to stay 2 MW under. But rounds that closed
 * since the reading may have allowed for that already, and to do so again would make the setpoints
 * swing. So the correction is the lesser of two: the deviation, and what is left of it after
 * theirs.
 */
record MeteredRate(Course course, Unit unit, Carried<Double> rate, UnitReport reading) {
  /** Null if the reading changes nothing. */
  @Nullable Double at(Instant time) {
    Double metered = reading.readings().get(rate);
    Double planned = course.at(unit, time).get(rate);
    if (metered == null || planned == null) {
      return metered;
    }
    // A reading at the very start of a leg still shows the orders of the one before.
    Leg read = course.legAt(reading.time());
    UnitState setpoint = read.endOf(unit.id());
    if (planned.equals(rate.afterTrip()) && !planned.equals(setpoint.get(rate))) {
      return null;
    }
    double deviation = CourseTracking.deviation(reading.readings(), setpoint, rate);
    double left = metered + orderedBetween(read.to(), time) - planned;
    return deviation * left <= 0
        ? null
        : planned + Math.copySign(Math.min(Math.abs(deviation), Math.abs(left)), deviation);
  }

  /** The change that the legs in a span of time order. */
  private double orderedBetween(Instant from, Instant to) {
    return course.legs().stream()
        .filter(leg -> !leg.from().isBefore(from))
        .mapToDouble(
            leg -> CourseTracking.deviation(leg.at(unit, to), leg.startOf(unit.id()), rate))
        .sum();
  }
}
