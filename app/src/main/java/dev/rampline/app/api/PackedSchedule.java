package dev.rampline.app.api;

import dev.rampline.schemas.Schedule;

/** A schedule kept as Avro, which takes a small part of the memory of its objects. */
final class PackedSchedule {
  private final byte[] avro;
  private final SoftValue<byte[]> json =
      new SoftValue<>(() -> JsonTrees.bytes(ScheduleDocument.of(unpack())));

  PackedSchedule(Schedule schedule) {
    avro = AvroBytes.of(schedule);
  }

  int bytes() {
    return avro.length;
  }

  Schedule unpack() {
    return AvroBytes.read(Schedule.class, avro);
  }

  /** Written once for all its readers, by the first. */
  byte[] json() {
    return json.get();
  }
}
