package dev.rampline.app.service;

import dev.rampline.schemas.FeedFreshness;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the metrics say of one system. It keeps figures, not schedules, so it stays small. */
final class SystemGauges {
  private final List<Meter> published = new ArrayList<>();
  private @Nullable Instant bindingStart;
  private volatile double bindingUnservedMwh;
  private volatile double plannedUnservedMwh;
  private volatile double gapPercent = Double.NaN;
  private volatile int silentFeeds;
  private volatile @Nullable Instant dispatchedAt;
  private volatile @Nullable Instant oldestIssue;

  /** Returns the unserved energy, in MWh, of an interval that this schedule has put behind it. */
  double update(Schedule schedule) {
    double hours = schedule.getIntervalMinutes() / 60.0;
    List<ScheduleInterval> plan = schedule.getIntervals();
    double settledMwh = 0;
    if (bindingStart == null || !schedule.getStart().isBefore(bindingStart)) {
      settledMwh = schedule.getStart().equals(bindingStart) ? 0 : bindingUnservedMwh;
      bindingStart = schedule.getStart();
      bindingUnservedMwh = hours * plan.get(0).getUnservedMw();
    }
    plannedUnservedMwh = hours * plan.stream().mapToDouble(ScheduleInterval::getUnservedMw).sum();
    gapPercent = Objects.requireNonNullElse(Schedules.toModel(schedule).gapPercent(), Double.NaN);
    dispatchedAt = Instant.now();
    oldestIssue =
        schedule.getFeeds().stream()
            .map(FeedFreshness::getIssuedAt)
            .filter(Objects::nonNull)
            .min(Instant::compareTo)
            .orElse(null);
    return settledMwh;
  }

  void setSilentFeeds(int count) {
    silentFeeds = count;
  }

  int silentFeeds() {
    return silentFeeds;
  }

  double plannedUnservedMwh() {
    return plannedUnservedMwh;
  }

  void publish(MeterRegistry registry, String system) {
    List.of(
            gauge("gap.percent", "The last schedule's gap to its lower bound", () -> gapPercent),
            gauge("unserved.mwh", "Unserved energy in the last schedule", () -> plannedUnservedMwh),
            gauge("silent.feeds", "Awaited feeds that are late", () -> silentFeeds),
            gauge("schedule.age.seconds", "Time since the last schedule", () -> age(dispatchedAt)),
            gauge("forecast.age.seconds", "Age of its stalest feed", () -> age(oldestIssue)))
        .forEach(gauge -> published.add(gauge.tag("system", system).register(registry)));
  }

  /** Returns whether there was anything to withdraw. */
  boolean withdraw(MeterRegistry registry) {
    published.forEach(registry::remove);
    return !published.isEmpty();
  }

  private static Gauge.Builder<?> gauge(String name, String description, Supplier<Number> value) {
    return Gauge.builder("rampline.system." + name, value).description(description);
  }

  private static double age(@Nullable Instant since) {
    return since == null ? Double.NaN : (System.currentTimeMillis() - since.toEpochMilli()) / 1e3;
  }
}
