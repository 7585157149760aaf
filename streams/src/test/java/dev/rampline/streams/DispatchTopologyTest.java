package dev.rampline.streams;

import static dev.rampline.streams.Bench.DAY;
import static dev.rampline.streams.Bench.PAIR;
import static dev.rampline.streams.Bench.definition;
import static dev.rampline.streams.Bench.forecast;
import static dev.rampline.streams.Bench.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Series;
import dev.rampline.model.Solver;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SetpointKey;
import dev.rampline.schemas.UnitStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class DispatchTopologyTest {
  @TempDir Path folder;
  @AutoClose Bench bench;

  @Test
  void publishesAScheduleAndASetpointForEachUnit() {
    bench = new Bench(folder);
    bench.define(definition(PAIR, Clock.EVENT));
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0, 160.0));

    Schedule schedule = bench.schedules().get(0);
    assertThat(schedule.getStart()).isEqualTo(DAY);
    assertThat(schedule.getRevision()).isEqualTo(1);
    assertThat(schedule.getIntervals())
        .extracting(ScheduleInterval::getStart, ScheduleInterval::getLoadMw)
        .containsExactly(tuple(DAY, 150.0), tuple(hour(1), 160.0), tuple(hour(2), 150.0));
    assertThat(schedule.getIntervals().get(0).getCost()).isCloseTo(70 * 10 + 80 * 50, within(1e-2));
    assertThat(bench.records(Topic.SETPOINTS))
        .extracting(TestRecord::key, record -> Math.round(((Setpoint) record.value()).getPowerMw()))
        .containsExactly(
            tuple(new SetpointKey("pair", "A"), 70L), tuple(new SetpointKey("pair", "B"), 80L));
  }

  @Test
  void publishesTheSameSchedulesWhenRestartedAfterEveryRecord() {
    assertThat(riverDay(true)).hasSizeGreaterThanOrEqualTo(6).isEqualTo(riverDay(false));
  }

  @Test
  void closesLiveGatesWithNoInputAndMarksTheSchedulesStale() {
    List<List<String>> silences = new ArrayList<>();
    DispatchListener listener =
        new DispatchListener() {
          @Override
          public void silentFeeds(String system, List<String> feeds) {
            silences.add(feeds);
          }
        };
    bench = new Bench(folder, Map.of(), topology -> topology.withListener(listener));
    bench.define(definition(PAIR, Clock.LIVE));
    bench.pass(Duration.ofMinutes(24));
    assertThat(bench.schedules()).isEmpty();

    bench.restart();
    bench.pass(Duration.ofSeconds(61));
    assertThat(bench.schedules().get(0).getWarnings())
        .endsWith("feed load is stale: it has never reported");

    bench.pass(Duration.ofSeconds(1));
    bench.send(Topic.LOAD, forecast("pair", hour(1), 120.0));
    bench.pass(Duration.ofSeconds(1));
    assertThat(bench.schedules())
        .extracting(Schedule::getStart, Schedule::getWarnings)
        .containsExactly(tuple(hour(1), List.of()));
    assertThat(silences).containsExactly(List.of("load"), List.of());
  }

  @Test
  void stampsItsOutputWithWallTimeWhateverTheInputCarries() {
    bench = new Bench(folder);
    Instant longAgo = Instant.parse("2020-01-01T00:00:00Z");
    bench.define(definition(PAIR, Clock.EVENT));
    Instant sent = bench.now();
    bench.send(
        Topic.LOAD,
        new TestRecord<>(null, OfflineSerde.encode(forecast("pair", longAgo, 99.0)), longAgo));

    var published = bench.records(Topic.SCHEDULES).get(0);
    assertThat(((Schedule) published.value()).getStart()).isEqualTo(longAgo);
    assertThat(published.key()).isNull();
    assertThat(published.getRecordTime()).isBetween(sent, bench.now());
  }

  @Test
  void spreadsALongBacklogOverManyCommits() {
    Solver slow =
        (problem, options) -> {
          LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
          return new Dispatcher().solve(problem, options);
        };
    bench =
        new Bench(
            folder,
            Map.of(),
            topology ->
                topology
                    .withSolvers(definition -> slow)
                    .with(shared -> shared.withPool(new SolvePool(Runnable::run, 1, 1))));
    bench.define(definition(PAIR, Clock.EVENT));
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0));
    bench.pipe(
        Topic.LOAD,
        new TestRecord<>(
            null, OfflineSerde.encode(forecast("pair", hour(96), 150.0)), bench.now()));

    List<Schedule> schedules = new ArrayList<>(bench.schedules());
    assertThat(schedules).hasSizeBetween(1, 50);
    bench.restart();
    for (int pass = 0; pass < 100; pass++) {
      bench.pass(Duration.ofMillis(100));
    }
    schedules.addAll(bench.schedules());
    assertThat(schedules)
        .extracting(Schedule::getStart)
        .isEqualTo(IntStream.rangeClosed(0, 96).mapToObj(Bench::hour).toList());
  }

  @Test
  void storesNoMoreAfterTenDaysThanAfterOne() {
    bench = new Bench(folder);
    bench.define(definition(PAIR, Clock.LIVE));
    List<Integer> bytes = new ArrayList<>();
    for (int hour = 0; hour <= 10 * 24; hour++) {
      bench.pipe(
          Topic.LOAD,
          new TestRecord<>(
              null,
              OfflineSerde.encode(forecast("pair", hour(hour), 100.0 + hour % 7, 90.0, 80.0)),
              bench.now()));
      bench.pipe(
          Topic.UNIT_STATUS,
          new TestRecord<>(
              null,
              OfflineSerde.encode(
                  new UnitStatus("pair", "B", bench.now(), true, null, 5.0, null, null)),
              bench.now()));
      bench.pass(Duration.ofHours(1));
      if (hour > 0 && hour % 24 == 0) {
        assertThat(bench.schedules()).isNotEmpty();
        bytes.add(bench.stored().values().stream().mapToInt(value -> value.length).sum());
      }
    }
    assertThat(bytes).allSatisfy(size -> assertThat(size).isCloseTo(bytes.get(0), within(100)));
  }

  /** One feed runs ahead of the other, so the backlog is restored too. */
  private List<List<ScheduleInterval>> riverDay(boolean restarting) {
    Hydro.Output output = new Hydro.Output(0, -0.01, 0, 0.01, 1, 0);
    Case river =
        PAIR.toBuilder()
            .add(
                new Hydro(
                    "UP",
                    0,
                    50,
                    0,
                    200,
                    100,
                    100.0,
                    0,
                    20,
                    0,
                    output,
                    Hydro.Head.END,
                    "DOWN",
                    2,
                    List.of()))
            .add(
                new Hydro(
                    "DOWN",
                    0,
                    50,
                    0,
                    200,
                    100,
                    null,
                    0,
                    20,
                    0,
                    output,
                    Hydro.Head.END,
                    null,
                    0,
                    List.of()))
            .series(
                Series.ofLoad(150, 160, 170, 160, 150, 140)
                    .with(Series.Kind.INFLOW, "UP", 5, 5, 5, 5, 5, 5))
            .build();
    try (Bench run = new Bench(folder)) {
      List<Schedule> schedules = new ArrayList<>();
      run.define(
          definition(river, Clock.EVENT)
              .setAwaitedFeeds(List.of("load", "inflow"))
              .setEnd(hour(12)));
      run.send(
          Topic.UNIT_STATUS, new UnitStatus("pair", "B", hour(2), null, 150.0, null, null, null));
      run.send(
          Topic.UNIT_STATUS, new UnitStatus("pair", "UP", hour(3), null, null, null, 101.0, null));
      for (Topic topic : List.of(Topic.INFLOW, Topic.LOAD)) {
        for (int hour = 0; hour < 6; hour++) {
          run.send(
              topic, forecast("pair", hour(hour), topic == Topic.LOAD ? 130.0 + 10 * hour : 5.0));
          schedules.addAll(run.schedules());
          assertThat(run.rejections()).isEmpty();
          if (restarting) {
            run.restart();
          }
        }
      }
      return schedules.stream().map(Schedule::getIntervals).toList();
    }
  }
}
