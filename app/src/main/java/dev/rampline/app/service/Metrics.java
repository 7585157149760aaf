package dev.rampline.app.service;

import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleStatus;
import dev.rampline.streams.DispatchListener;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import dev.rampline.streams.store.ScheduleSummary;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** Hears what this instance's dispatcher does and tells it to Prometheus. */
final class Metrics implements DispatchListener {
  /** Past this many systems, the rest count only towards the totals. */
  static final int MOST_LABELLED_SYSTEMS = 1000;

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Timer solveTime = histogram("rampline.solve", "Time inside the solver");
  private final Timer lag =
      histogram("rampline.dispatch.lag", "Time from the record or gate to its schedule");
  private final Counter unservedMwh =
      Counter.builder("rampline.unserved.mwh")
          .description("Unserved energy in the binding intervals of closed rounds")
          .register(registry);

  private final Counter missingReserveMwh =
      Counter.builder("rampline.missing.reserve.mwh")
          .description("Missing reserve in the binding intervals of closed rounds")
          .register(registry);
  private final Counter missedRounds =
      Counter.builder("rampline.missed.rounds")
          .description("Rounds whose interval ended before they could be planned")
          .register(registry);
  private final Map<String, SystemGauges> systems = new ConcurrentHashMap<>();
  private final AtomicInteger threadsWaitingForRegistry = new AtomicInteger();
  private int labelledSystems;

  Metrics(TopicNames names) {
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    gauge("rampline.systems", "Systems on this instance", () -> sum(system -> 1));
    gauge(
        "rampline.silent.feeds",
        "Awaited feeds that are late",
        () -> sum(SystemGauges::silentFeeds));
    gauge(
        "rampline.planned.unserved.mwh",
        "Unserved energy in every system's last schedule",
        () -> sum(SystemGauges::plannedUnservedMwh));
    gauge(
        "rampline.planned.missing.reserve.mwh",
        "Missing reserve in every system's last schedule",
        () -> sum(SystemGauges::plannedMissingReserveMwh));
    gauge("rampline.assumed.feeds", SystemGauges.ASSUMED, () -> sum(SystemGauges::assumedFeeds));
    // A rate is only seen from a counter that was there, at zero, before it first counted.
    for (ScheduleStatus status : ScheduleStatus.values()) {
      schedules(status);
    }
    for (Topic topic : Topic.values()) {
      if (topic != Topic.SETPOINTS && topic != Topic.REJECTIONS) {
        rejections(names.of(topic));
      }
    }
  }

  void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder(name, value).description(description).register(registry);
  }

  String scrape() {
    return registry.scrape();
  }

  boolean isWaitingForRegistry() {
    return threadsWaitingForRegistry.get() > 0;
  }

  @Override
  public void waitingForRegistry(boolean waiting) {
    threadsWaitingForRegistry.addAndGet(waiting ? 1 : -1);
  }

  @Override
  public void systemStarted(String system) {
    gaugesOf(system);
  }

  @Override
  public synchronized void systemStopped(String system) {
    SystemGauges gauges = systems.remove(system);
    if (gauges != null && gauges.withdraw(registry)) {
      labelledSystems--;
    }
  }

  @Override
  public void dispatched(Schedule schedule, Duration sinceCause) {
    if (schedule.getMissed()) {
      missedRounds.increment();
    }
    solveTime.record(Duration.ofNanos(Math.round(schedule.getSolveMillis() * 1e6)));
    lag.record(sinceCause);
    schedules(schedule.getStatus()).increment();
    SystemGauges gauges = gaugesOf(schedule.getSystem());
    unservedMwh.increment(gauges.unserved.update(schedule));
    missingReserveMwh.increment(gauges.missingReserve.update(schedule));
  }

  @Override
  public void summarised(String system, ScheduleSummary last) {
    gaugesOf(system).setLast(last);
  }

  @Override
  public void rejected(Rejection rejection) {
    rejections(rejection.getTopic()).increment();
  }

  @Override
  public void silentFeeds(String system, List<String> feeds) {
    SystemGauges gauges = systems.get(system);
    if (gauges != null) {
      gauges.setSilentFeeds(feeds.size());
    }
  }

  private synchronized SystemGauges gaugesOf(String system) {
    SystemGauges gauges = systems.get(system);
    if (gauges == null) {
      gauges = new SystemGauges();
      systems.put(system, gauges);
      if (labelledSystems < MOST_LABELLED_SYSTEMS) {
        labelledSystems++;
        gauges.publish(registry, system);
      }
    }
    return gauges;
  }

  private double sum(ToDoubleFunction<SystemGauges> figure) {
    return systems.values().stream().mapToDouble(figure).sum();
  }

  private Counter schedules(ScheduleStatus status) {
    return Counter.builder("rampline.schedules")
        .description("Schedules published")
        .tag("status", status.name())
        .register(registry);
  }

  private Counter rejections(String topic) {
    return Counter.builder("rampline.rejections")
        .description("Records rejected; under the schedules topic, rounds that failed")
        .tag("topic", topic)
        .register(registry);
  }

  private Timer histogram(String name, String description) {
    return Timer.builder(name)
        .description(description)
        .serviceLevelObjectives(
            LongStream.of(5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000, 300_000)
                .mapToObj(Duration::ofMillis)
                .toArray(Duration[]::new))
        .register(registry);
  }
}
