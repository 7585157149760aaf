package dev.rampline.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.testing.Plant;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.ScheduleStatus;
import dev.rampline.streams.TopicNames;
import dev.rampline.streams.store.ScheduleSummary;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MetricsTest {
  private final Metrics metrics = new Metrics(TopicNames.USUAL);

  @BeforeAll
  static void letBuildersFillInDefaults() {
    AvroSerdes.trustRecords();
  }

  @Test
  void unservedEnergyCountsOnlyTheLastRevisionOfEachRound() {
    dispatch("a", 0, 40);
    dispatch("a", 0, 10);
    dispatch("a", 1, 6);

    assertThat(metrics.scrape().lines())
        .contains(
            "rampline_unserved_mwh_total 5.0",
            "rampline_schedules_total{status=\"INFEASIBLE\"} 3.0",
            "rampline_solve_seconds_sum 0.06");
  }

  @Test
  void aRestoredSystemHasTheFiguresOfItsLastSchedule() {
    Instant hourAgo = Instant.now().minusSeconds(3600);
    metrics.systemStarted("a");

    metrics.summarised(
        "a",
        new ScheduleSummary(hourAgo, hourAgo, hourAgo, 25.0, 3, 7, 20, List.of(), List.of("load")));

    assertThat(metrics.scrape().lines())
        .contains(
            "rampline_system_unserved_mwh{system=\"a\"} 3.0",
            "rampline_system_missing_reserve_mwh{system=\"a\"} 7.0",
            "rampline_system_gap_percent{system=\"a\"} 25.0",
            "rampline_system_assumed_feeds{system=\"a\"} 1.0",
            "rampline_assumed_feeds 1.0")
        .anyMatch(line -> line.startsWith("rampline_system_schedule_age_seconds{system=\"a\"} 3"));
  }

  @Test
  void aRevisionOfARunningIntervalCountsOnlyForTheRestOfIt() {
    dispatch("a", 0, 0);
    dispatch("a", 1, 0);

    dispatch("a", 0, 15, 200);

    assertThat(metrics.scrape().lines()).contains("rampline_unserved_mwh_total 50.0");
  }

  @Test
  void aTripThatRevisesAClosedRoundAddsWhatItLeavesUnserved() {
    dispatch("a", 0, 10);
    dispatch("a", 1, 0);
    dispatch("a", 0, 200);
    dispatch("a", 0, 200);

    assertThat(metrics.scrape().lines()).contains("rampline_unserved_mwh_total 100.0");
  }

  @Test
  void theRegistryIsAwaitedUntilTheLastThreadGetsThrough() {
    metrics.waitingForRegistry(true);
    metrics.waitingForRegistry(true);
    metrics.waitingForRegistry(false);

    assertThat(metrics.isWaitingForRegistry()).isTrue();
  }

  @Test
  void aSystemThatLeavesTakesItsSeriesWithIt() {
    metrics.systemStarted("a");
    metrics.silentFeeds("a", List.of("load"));
    assertThat(metrics.scrape()).contains("rampline_system_silent_feeds{system=\"a\"} 1.0");

    metrics.systemStopped("a");

    assertThat(metrics.scrape()).doesNotContain("system=").contains("rampline_silent_feeds 0.0");
  }

  @Test
  void systemsPastTheLimitCountOnlyInTheTotals() {
    for (int i = 0; i <= Metrics.MOST_LABELLED_SYSTEMS; i++) {
      metrics.systemStarted("s" + i);
    }

    assertThat(metrics.scrape().lines())
        .contains("rampline_systems 1001.0")
        .filteredOn(line -> line.startsWith("rampline_system_gap_percent"))
        .hasSize(Metrics.MOST_LABELLED_SYSTEMS);
  }

  @Test
  void aSystemsIdStaysText() {
    metrics.systemStarted("a\"} 1\nforged");

    assertThat(metrics.scrape().lines()).noneMatch(line -> line.startsWith("forged"));
  }

  private void dispatch(String system, int hour, double unservedMw) {
    dispatch(system, hour, 0, unservedMw);
  }

  private void dispatch(String system, int hour, int fromMinute, double unservedMw) {
    ScheduleInterval interval =
        ScheduleInterval.newBuilder()
            .setStart(Plant.start(hour))
            .setLoadMw(100)
            .setPrice(1)
            .setPowerMw(Map.of())
            .setUnservedMw(unservedMw)
            .build();
    metrics.dispatched(
        Schedule.newBuilder()
            .setSystem(system)
            .setStart(Plant.start(hour))
            .setFrom(Plant.start(hour).plusSeconds(60L * fromMinute))
            .setRevision(1)
            .setStatus(ScheduleStatus.INFEASIBLE)
            .setWeights(Map.of("cost", 1.0))
            .setObjective(100)
            .setLowerBound(75.0)
            .setCost(100)
            .setEmission(0)
            .setSolveMillis(20)
            .setIntervalMinutes(30)
            .setIntervals(List.of(interval))
            .build(),
        Duration.ZERO);
  }
}
