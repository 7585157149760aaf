package dev.rampline.app.api;

import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has been published for one system, as far as it still matters.
 *
 * @param orders in order of time, with no overlap
 * @param rejections newest first
 */
record SystemOutputs(
    @Nullable Newest newest, List<BindingInterval> orders, List<Rejected> rejections) {
  static final SystemOutputs NONE = new SystemOutputs(null, List.of(), List.of());

  private static final int REJECTIONS_KEPT = 10;

  /**
   * Above the most that a live system has open: a gate of 120 minutes, with one-minute intervals.
   */
  private static final int ORDERS_KEPT = 128;

  record Newest(
      Instant publishedAt,
      Instant start,
      int revision,
      ScheduleStatus status,
      PackedSchedule schedule) {}

  record Rejected(Instant publishedAt, String topic, int partition, long offset, String reason) {}

  /** By the rule for acting on setpoints: new ones replace all that is held from their start on. */
  SystemOutputs with(Schedule schedule, PackedSchedule packed, Instant publishedAt, Instant now) {
    BindingInterval latest = BindingInterval.of(schedule);
    Stream<BindingInterval> earlier =
        orders.stream()
            .skip(orders.size() < ORDERS_KEPT ? 0 : 1)
            .filter(order -> order.from().isBefore(latest.from()))
            .map(order -> order.endingBy(latest.from()))
            .filter(order -> order.until().isAfter(now));
    return new SystemOutputs(
        new Newest(
            publishedAt, schedule.getStart(), schedule.getRevision(), schedule.getStatus(), packed),
        Stream.concat(earlier, Stream.of(latest)).toList(),
        rejections);
  }

  SystemOutputs with(Rejection rejection, Instant publishedAt) {
    Rejected latest =
        new Rejected(
            publishedAt,
            rejection.getTopic(),
            rejection.getPartition(),
            rejection.getOffset(),
            rejection.getReason());
    return new SystemOutputs(
        newest,
        orders,
        Stream.concat(Stream.of(latest), rejections.stream()).limit(REJECTIONS_KEPT).toList());
  }

  /** Without what was published before a time, for an earlier system of the same id. */
  SystemOutputs since(Instant time) {
    List<Rejected> later =
        rejections.stream().filter(each -> !each.publishedAt().isBefore(time)).toList();
    return newest != null && newest.publishedAt().isBefore(time)
        ? new SystemOutputs(null, List.of(), later)
        : new SystemOutputs(newest, orders, later);
  }

  Optional<BindingInterval> inForceAt(Instant time) {
    return orders.stream().filter(order -> order.holdsAt(time)).findFirst();
  }

  Optional<BindingInterval> nextAfter(Instant time) {
    return orders.stream().filter(order -> order.from().isAfter(time)).findFirst();
  }
}
