package dev.rampline.app.service;

import dev.rampline.schemas.FeedFreshness;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the metrics say of one system. It keeps figures, not schedules, so it stays small. */
final class SystemGauges {
  /** Longer than the earliest gate and the longest interval together. */
  private static final Duration REVISABLE = Duration.ofHours(4);

  private final List<Meter> published = new ArrayList<>();
  private final NavigableMap<Instant, Double> countedMwh = new TreeMap<>();
  private @Nullable Instant openRound;
  private double openUnservedMwh;
  private volatile double plannedUnservedMwh;
  private volatile double gapPercent = Double.NaN;
  private volatile int silentFeeds;
  private volatile @Nullable Instant dispatchedAt;
  private volatile @Nullable Instant oldestIssue;

  /** Returns the unserved energy, in MWh, that this schedule adds to that of closed rounds. */
  double update(Schedule schedule) {
    double hours = schedule.getIntervalMinutes() / 60.0;
    List<ScheduleInterval> plan = schedule.getIntervals();
    plannedUnservedMwh = hours * plan.stream().mapToDouble(ScheduleInterval::getUnservedMw).sum();
    gapPercent = Objects.requireNonNullElse(Schedules.toModel(schedule).gapPercent(), Double.NaN);
    dispatchedAt = Instant.now();
    oldestIssue =
        schedule.getFeeds().stream()
            .map(FeedFreshness::getIssuedAt)
            .filter(Objects::nonNull)
            .min(Instant::compareTo)
            .orElse(null);
    return settle(schedule.getStart(), hours * plan.get(0).getUnservedMw());
  }

  /** The open round may yet be revised down, so it waits; a trip revises a closed one up. */
  private double settle(Instant start, double unservedMwh) {
    if (openRound != null && start.isBefore(openRound)) {
      return count(start, unservedMwh);
    }
    double settledMwh =
        openRound == null || start.equals(openRound) ? 0 : count(openRound, openUnservedMwh);
    openRound = start;
    openUnservedMwh = unservedMwh;
    return settledMwh;
  }

  private double count(Instant start, double unservedMwh) {
    double moreMwh = unservedMwh - countedMwh.getOrDefault(start, 0.0);
    if (moreMwh <= 0) {
      return 0;
    }
    countedMwh.put(start, unservedMwh);
    countedMwh.headMap(start.minus(REVISABLE), false).clear();
    return moreMwh;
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
