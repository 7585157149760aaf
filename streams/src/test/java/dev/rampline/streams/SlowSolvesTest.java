package dev.rampline.streams;

import static dev.rampline.streams.Bench.DAY;
import static dev.rampline.streams.Bench.PAIR;
import static dev.rampline.streams.Bench.definition;
import static dev.rampline.streams.Bench.forecast;
import static dev.rampline.streams.Bench.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Problem;
import dev.rampline.model.SolveOptions;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.UnitStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The system "pair" solves on a thread of the pool, and only when the test lets it. */
class SlowSolvesTest {
  @TempDir Path folder;

  private final Semaphore permits = new Semaphore(0);
  private final Semaphore interrupts = new Semaphore(0);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Bench bench;

  @BeforeEach
  void start() {
    bench =
        new Bench(
            folder,
            Map.of(),
            topology ->
                topology
                    .withSolvers(
                        definition ->
                            definition.getSystem().startsWith("pair")
                                ? this::slowly
                                : new Dispatcher())
                    .with(shared -> shared.withPool(new SolvePool(threads, 1, 1))));
  }

  @AfterEach
  void stop() {
    bench.close();
    threads.shutdownNow();
  }

  @Test
  void anotherSystemOfTheTaskIsDispatchedMeanwhile() {
    bench.define(definition(PAIR, Clock.LIVE));
    bench.define(definition(PAIR, Clock.LIVE).setSystem("quick"));
    bench.send(Topic.LOAD, forecast("pair", DAY, 100.0));
    bench.send(Topic.LOAD, forecast("quick", DAY, 110.0));

    assertThat(await(1)).extracting(Schedule::getSystem).containsExactly("quick");
    permits.release();
    assertThat(await(1)).extracting(Schedule::getSystem).containsExactly("pair");
  }

  @Test
  void onTheEventClockWhatWaitsGivesTheSameRevisionsEvenAcrossACrash() {
    bench.define(definition(PAIR, Clock.EVENT));
    for (Forecast each :
        List.of(
            forecast("pair", DAY, 100.0),
            forecast("pair", DAY, 110.0),
            forecast("pair", hour(1), 120.0))) {
      bench.send(Topic.LOAD, each);
    }
    bench.send(Topic.SYSTEMS, "pair", null);
    bench.send(Topic.LOAD, forecast("pair", hour(5), 130.0));
    bench.define(definition(PAIR, Clock.EVENT));

    bench.restart();
    interrupts.acquireUninterruptibly();
    permits.release(4);

    assertThat(await(4))
        .extracting(Schedule::getStart, Schedule::getRevision, SlowSolvesTest::load)
        .containsExactly(
            tuple(DAY, 1, 100.0),
            tuple(DAY, 2, 110.0),
            tuple(hour(1), 1, 120.0),
            tuple(hour(5), 1, 130.0));
  }

  @Test
  void aLiveSystemReadsAllThatWaitsAndThenSolvesOnce() {
    bench.define(definition(PAIR, Clock.LIVE));
    for (double mw = 100; mw <= 140; mw += 10) {
      bench.send(Topic.LOAD, forecast("pair", DAY, mw));
    }

    permits.release(2);

    assertThat(await(2)).extracting(SlowSolvesTest::load).containsExactly(100.0, 140.0);
  }

  @Test
  void aTripDoesNotWaitForTheSolveOfALaterRound() {
    bench.define(definition(PAIR, Clock.LIVE));
    permits.release();
    bench.send(Topic.LOAD, forecast("pair", DAY, 100.0));
    await(1);
    bench.passUntil(DAY.plusSeconds(600));
    bench.send(Topic.LOAD, forecast("pair", hour(1), 100.0));

    bench.send(
        Topic.UNIT_STATUS, new UnitStatus("pair", "A", bench.now(), false, null, null, null, null));
    interrupts.acquireUninterruptibly();
    permits.release(2);

    assertThat(await(2))
        .extracting(
            Schedule::getStart, schedule -> schedule.getIntervals().get(0).getPowerMw().get("A"))
        .containsExactly(tuple(DAY, 0.0), tuple(hour(1), 0.0));
  }

  @Test
  void aPlanThatWouldOrderATrippedUnitIsNeverPublished() {
    bench.define(definition(PAIR, Clock.LIVE));
    bench.send(Topic.LOAD, forecast("pair", DAY, 100.0));

    bench.send(
        Topic.UNIT_STATUS, new UnitStatus("pair", "A", bench.now(), false, null, null, null, null));
    interrupts.acquireUninterruptibly();
    permits.release();

    assertThat(await(1).get(0).getIntervals().get(0).getPowerMw()).containsEntry("A", 0.0);
  }

  @Test
  void aSolveThatOutlastsItsIntervalOrdersNothing() {
    bench.define(definition(PAIR, Clock.LIVE));
    bench.send(Topic.LOAD, forecast("pair", DAY, 100.0));

    bench.passUntil(hour(1).plusSeconds(600));
    permits.release(2);

    assertThat(await(1)).extracting(Schedule::getStart).containsExactly(hour(1));
    assertThat(bench.setpoints()).extracting(Setpoint::getStart).containsOnly(hour(1));
  }

  @Test
  void systemsThatThePoolHasNoRoomForAreSolvedLater() {
    for (int count = 0; count < 8; count++) {
      bench.define(definition(PAIR, Clock.LIVE).setSystem("pair" + count));
      bench.send(Topic.LOAD, forecast("pair" + count, DAY, 100.0));
    }

    permits.release(8);

    assertThat(await(8)).extracting(Schedule::getSystem).doesNotHaveDuplicates();
  }

  private dev.rampline.model.Schedule slowly(Problem problem, SolveOptions options) {
    try {
      permits.acquire();
    } catch (InterruptedException cancelled) {
      interrupts.release();
    }
    return new Dispatcher().solve(problem, options);
  }

  private List<Schedule> await(int count) {
    List<Schedule> schedules = new ArrayList<>();
    for (int tries = 0; schedules.size() < count && tries < 6000; tries++) {
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
      bench.pass(Duration.ofMillis(20));
      schedules.addAll(bench.schedules());
    }
    assertThat(schedules).hasSize(count);
    return schedules;
  }

  private static double load(Schedule schedule) {
    return schedule.getIntervals().get(0).getLoadMw();
  }
}
