package dev.rampline.app.api;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.streams.SystemRules;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The part of a schedule that its setpoints come from, and the time for which they hold.
 *
 * @param head the schedule with no interval but its first
 */
record BindingInterval(Instant from, Instant until, PackedSchedule head) {
  static BindingInterval of(Schedule schedule) {
    Schedule head = new Schedule();
    schedule
        .getSchema()
        .getFields()
        .forEach(field -> head.put(field.pos(), schedule.get(field.pos())));
    head.setIntervals(schedule.getIntervals().subList(0, 1));
    return new BindingInterval(
        requireNonNullElse(schedule.getFrom(), schedule.getStart()),
        schedule.getStart().plus(Duration.ofMinutes(schedule.getIntervalMinutes())),
        new PackedSchedule(head));
  }

  boolean holdsAt(Instant time) {
    return !time.isBefore(from) && time.isBefore(until);
  }

  BindingInterval endingBy(Instant time) {
    return time.isBefore(until) ? new BindingInterval(from, time, head) : this;
  }

  List<Setpoint> setpoints(SystemRules rules) {
    List<Setpoint> setpoints = rules.setpoints(head.unpack());
    setpoints.forEach(setpoint -> setpoint.setUntil(until));
    return setpoints;
  }
}
