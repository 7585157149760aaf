package dev.rampline.app.service;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.schemas.Schedule;
import dev.rampline.streams.store.ScheduleSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the metrics say of one system. It keeps figures, not schedules, so it stays small. */
final class SystemGauges {
  static final String ASSUMED = "Awaited feeds that no forecast covers in the binding interval";

  /** Longer than the earliest gate and the longest interval together. */
  private static final Duration REVISABLE = Duration.ofHours(4);

  private static final double MILLIS_AN_HOUR = 3_600_000;

  private final List<Meter> published = new ArrayList<>();
  private final NavigableMap<Instant, Double> countedMwh = new TreeMap<>();
  private @Nullable Instant openRound;
  private double openUnservedMwh;
  private volatile int silentFeeds;
  private volatile @Nullable ScheduleSummary last;

  void setLast(ScheduleSummary value) {
    last = value;
  }

  /** Returns the unserved energy, in MWh, that this schedule adds to that of closed rounds. */
  double update(Schedule schedule) {
    Instant start = schedule.getStart();
    double hours = schedule.getIntervalMinutes() / 60.0;
    double elapsed =
        Duration.between(start, requireNonNullElse(schedule.getFrom(), start)).toMillis()
            / (hours * MILLIS_AN_HOUR);
    double mwh = hours * schedule.getIntervals().get(0).getUnservedMw();
    return settle(start, elapsed * countedMwh.getOrDefault(start, 0.0) + (1 - elapsed) * mwh);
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
    return requireNonNullElse(figure(ScheduleSummary::unservedMwh), 0.0);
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
