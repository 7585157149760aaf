package dev.rampline.streams.store;

import dev.rampline.rolling.internal.Course;
import dev.rampline.rolling.internal.Leg;
import dev.rampline.streams.store.avro.StoredCourse;
import dev.rampline.streams.store.avro.StoredLeg;
import java.time.Instant;
import java.util.Set;

/** A live plant's course as its stored record, and back. */
final class CourseMapping {
  private CourseMapping() {}

  static StoredCourse toAvro(Course course) {
    return StoredCourse.newBuilder()
        .setLegs(course.legs().stream().map(CourseMapping::stored).toList())
        .setHalted(course.halted().stream().sorted().toList())
        .setCutAt(course.cutAt().toEpochMilli())
        .setPlannedAt(course.plannedAt().toEpochMilli())
        .setSpending(SpendingMapping.toAvro(course.spending()))
        .build();
  }

  static Course fromAvro(StoredCourse stored) {
    return new Course(
        stored.getLegs().stream().map(CourseMapping::leg).toList(),
        Set.copyOf(stored.getHalted()),
        Instant.ofEpochMilli(stored.getCutAt()),
        Instant.ofEpochMilli(stored.getPlannedAt()),
        SpendingMapping.fromAvro(stored.getSpending()));
  }

  private static StoredLeg stored(Leg leg) {
    return StoredLeg.newBuilder()
        .setFrom(leg.from().toEpochMilli())
        .setTo(leg.to().toEpochMilli())
        .setStart(StoredNames.byPiece(leg.start()))
        .setEnd(StoredNames.byPiece(leg.end()))
        .build();
  }

  private static Leg leg(StoredLeg stored) {
    return new Leg(
        Instant.ofEpochMilli(stored.getFrom()),
        Instant.ofEpochMilli(stored.getTo()),
        StoredNames.byUnit(stored.getStart()),
        StoredNames.byUnit(stored.getEnd()));
  }
}
