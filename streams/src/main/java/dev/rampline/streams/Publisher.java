package dev.rampline.streams;

import dev.rampline.model.internal.Words;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SetpointKey;
import dev.rampline.streams.RecordLimits.Excess;
import dev.rampline.streams.store.Envelope;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes one task's schedules, setpoints and rejections. */
final class Publisher {
  private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
  private static final int LONGEST_REASON = 1000;

  private final ProcessorContext<byte[], Outgoing> context;
  private final Encoders encoders;
  private final TopicNames names;
  private final DispatchListener listener;
  private final RecordLimits limits;

  /** Shared by all tasks, so that each schema is looked up once. */
  record Encoders(
      AvroCodec<Schedule> schedules,
      AvroCodec<SetpointKey> setpointKeys,
      AvroCodec<Setpoint> setpoints,
      AvroCodec<Rejection> rejections) {}

  Publisher(
      ProcessorContext<byte[], Outgoing> context,
      Encoders encoders,
      TopicNames names,
      DispatchListener listener,
      RecordLimits limits) {
    this.context = context;
    this.encoders = encoders;
    this.names = names;
    this.listener = listener;
    this.limits = limits;
  }

  /** A text as the reason of a rejection: one line, and not too long. */
  static String reason(String text) {
    return Words.printable(
        text.length() > LONGEST_REASON ? text.substring(0, LONGEST_REASON) + "..." : text);
  }

  /**
   * Sends a schedule and its setpoints.
   *
   * @param lag since the record, or the gate, that called for it
   */
  void publish(Schedule schedule, List<Setpoint> setpoints, Duration lag) {
    String system = schedule.getSystem();
    for (Setpoint setpoint : setpoints) {
      sendSetpoint(
          system, setpoint.getUnit(), encoders.setpoints().write(Topic.SETPOINTS, setpoint));
    }
    byte[] bytes = encoders.schedules().write(Topic.SCHEDULES, schedule);
    Optional<Excess> excess = limits.excessOf(bytes);
    if (excess.isPresent()) {
      bytes = shortened(schedule, excess.get());
    }
    if (bytes != null) {
      send(null, new Outgoing(Topic.SCHEDULES, system, bytes));
      listener.dispatched(schedule, lag);
    }
  }

  /** Deletes a unit's setpoint from the compacted topic. */
  void withdraw(String system, String unit) {
    sendSetpoint(system, unit, null);
  }

  void reject(String system, Envelope.Origin origin, String reason, @Nullable ByteBuffer payload) {
    String named = system.equals(Intake.NO_SYSTEM) ? null : system;
    reject(
        new Rejection(
            origin.topic(), origin.partition(), origin.offset(), reason(reason), payload, named));
  }

  private void reject(Rejection rejection) {
    String system = Objects.requireNonNullElse(rejection.getSystem(), Intake.NO_SYSTEM);
    send(
        null,
        new Outgoing(
            Topic.REJECTIONS, system, encoders.rejections().write(Topic.REJECTIONS, rejection)));
    listener.rejected(rejection);
  }

  /** The nearest intervals matter most, so the far ones go. Null if not even the first fits. */
  private byte @Nullable [] shortened(Schedule schedule, Excess ofWhole) {
    List<ScheduleInterval> intervals = schedule.getIntervals();
    List<String> warnings = schedule.getWarnings();
    for (int kept = fewer(intervals.size(), ofWhole); kept > 0; ) {
      String warning =
          "the schedule " + ofWhole.describe() + "; " + spans(schedule, intervals, kept);
      schedule.setIntervals(intervals.subList(0, kept));
      schedule.setWarnings(Stream.concat(Stream.of(warning), warnings.stream()).toList());
      byte[] bytes = encoders.schedules().write(Topic.SCHEDULES, schedule);
      Optional<Excess> excess = limits.excessOf(bytes);
      if (excess.isEmpty()) {
        return bytes;
      }
      kept = fewer(kept, excess.get());
    }
    fail(
        schedule.getSystem(),
        schedule.getStart(),
        "has only setpoints: its schedule " + ofWhole.describe());
    return null;
  }

  /** As many as should fit, if all are of one size. The first is always given a try. */
  private static int fewer(int intervals, Excess excess) {
    long inProportion = (long) intervals * excess.limit() / excess.bytes();
    return (int) Math.min(intervals - 1, Math.max(1, inProportion));
  }

  private static String spans(Schedule schedule, List<ScheduleInterval> all, int kept) {
    Instant from = schedule.getFrom();
    return "its totals cover %s to %s, but it lists only %s to %s, which is %s of its %s intervals"
        .formatted(from, schedule.getUntil(), from, all.get(kept).getStart(), kept, all.size());
  }

  /** Says what a round lacks, such as "has no new schedule". */
  void fail(String system, Instant round, String what) {
    String reason = reason("the round of " + round + " " + what);
    LOG.error("{}: {}", system, reason);
    reject(new Rejection(names.of(Topic.SCHEDULES), -1, -1L, reason, null, system));
  }

  private void sendSetpoint(String system, String unit, byte @Nullable [] value) {
    send(
        encoders.setpointKeys().write(Topic.SETPOINTS, new SetpointKey(system, unit)),
        new Outgoing(Topic.SETPOINTS, system, value));
  }

  private void send(byte @Nullable [] key, Outgoing value) {
    context.forward(new Record<>(key, value, context.currentSystemTimeMs()));
  }
}
