package dev.rampline.app.service;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.store.ScheduleSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the metrics say of one system. It keeps figures, not schedules, so it stays small. */
final class SystemGauges {
  static final String ASSUMED = "Awaited feeds that no forecast covers in the binding interval";

  final ClosedRounds unserved = new ClosedRounds(ScheduleInterval::getUnservedMw);
  final ClosedRounds missingReserve = new ClosedRounds(ScheduleInterval::getReserveShortMw);

  private final List<Meter> published = new ArrayList<>();
  private volatile int silentFeeds;
  private volatile @Nullable ScheduleSummary last;

  void setLast(ScheduleSummary value) {
    last = value;
  }

  void setSilentFeeds(int count) {
    silentFeeds = count;
  }

  int silentFeeds() {
    return silentFeeds;
  }

  double plannedUnservedMwh() {
    return requireNonNullElse(figure(ScheduleSummary::unservedMwh), 0.0);
  }

  double plannedMissingReserveMwh() {
    return requireNonNullElse(figure(ScheduleSummary::missingReserveMwh), 0.0);
  }

  int assumedFeeds() {
    return requireNonNullElse(figure(summary -> summary.assumedFeeds().size()), 0);
  }

  void publish(MeterRegistry registry, String system) {
    List.of(
            gauge(
                "gap.percent",
                "The last schedule's gap to its lower bound",
                () -> requireNonNullElse(figure(ScheduleSummary::gapPercent), Double.NaN)),
            gauge("unserved.mwh", "Unserved energy in the last schedule", this::plannedUnservedMwh),
            gauge(
                "missing.reserve.mwh",
                "Missing reserve in the last schedule",
                this::plannedMissingReserveMwh),
            gauge("silent.feeds", "Awaited feeds that are late", () -> silentFeeds),
            gauge("assumed.feeds", ASSUMED, this::assumedFeeds),
            gauge(
                "schedule.age.seconds",
                "Time since the last schedule",
                () -> age(figure(ScheduleSummary::publishedAt))),
            gauge(
                "forecast.age.seconds",
                "Age of its stalest feed",
                () -> age(figure(ScheduleSummary::oldestIssue))))
        .forEach(gauge -> published.add(gauge.tag("system", system).register(registry)));
  }

  /** Returns whether there was anything to withdraw. */
  boolean withdraw(MeterRegistry registry) {
    published.forEach(registry::remove);
    return !published.isEmpty();
  }

  private <T> @Nullable T figure(Function<ScheduleSummary, @Nullable T> which) {
    ScheduleSummary summary = last;
    return summary == null ? null : which.apply(summary);
  }

  private static Gauge.Builder<?> gauge(String name, String description, Supplier<Number> value) {
    return Gauge.builder("rampline.system." + name, value).description(description);
  }

  private static double age(@Nullable Instant since) {
    return since == null ? Double.NaN : (System.currentTimeMillis() - since.toEpochMilli()) / 1e3;
  }
}
