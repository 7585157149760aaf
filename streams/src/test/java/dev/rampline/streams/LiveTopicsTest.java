package dev.rampline.streams;

import static dev.rampline.streams.Bench.DAY;
import static dev.rampline.streams.Bench.PAIR;
import static dev.rampline.streams.Bench.definition;
import static dev.rampline.streams.Bench.forecast;
import static dev.rampline.streams.Bench.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.store.ScheduleSummary;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a subscriber to a live system is told. */
class LiveTopicsTest {
  @TempDir Path folder;

  private final List<ScheduleSummary> summaries = new ArrayList<>();
  private final FakeWatch watch = new FakeWatch();
  private Bench bench;

  private static final class FakeWatch implements InputWatch {
    boolean connected = true;
    boolean read = true;

    @Override
    public boolean isConnected() {
      return connected;
    }

    @Override
    public BooleanSupplier mark() {
      return () -> read;
    }
  }

  @BeforeEach
  void start() {
    DispatchListener listener =
        new DispatchListener() {
          @Override
          public void summarised(String system, ScheduleSummary last) {
            summaries.add(last);
          }
        };
    bench =
        new Bench(
            folder, Map.of(), topology -> topology.withListener(listener).withInputWatch(watch));
    bench.define(definition(PAIR, Clock.LIVE));
  }

  @AfterEach
  void stop() {
    bench.close();
  }

  @Test
  void aForecastThatStartsLateLeavesTheBindingLoadAssumedAndSaysSo() {
    bench.send(Topic.LOAD, forecast("pair", hour(1), 100.0));

    Schedule schedule = bench.schedules().get(0);
    assertThat(schedule.getIntervals())
        .extracting(ScheduleInterval::getAssumed)
        .containsExactly(List.of("load"), List.of(), List.of("load"));
    assertThat(schedule.getWarnings())
        .containsExactly(
            "no forecast of load covers the binding interval, so its value is assumed");
    assertThat(schedule.getFeeds().get(0).getAssumed()).isTrue();
    assertThat(summaries.get(0).assumedFeeds()).containsExactly("load");
  }

  @Test
  void aForecastThatRunsOutWarnsOnlyOnceThatReachesTheBindingInterval() {
    bench.send(Topic.LOAD, forecast("pair", DAY, 100.0));
    bench.passUntil(gate(0).plusSeconds(1));
    bench.passUntil(gate(1).plusSeconds(1));

    List<Schedule> schedules = bench.schedules();
    assertThat(schedules.get(0).getWarnings()).isEmpty();
    assertThat(schedules.get(1).getWarnings()).anyMatch(warning -> warning.contains("is assumed"));
  }

  @Test
  void aForecastOfYesterdayIsRejected() {
    bench.send(Topic.LOAD, forecast("pair", hour(-24), 100.0, 110.0));

    assertThat(bench.rejections())
        .extracting(Rejection::getReason)
        .containsExactly(
            "the forecast is wholly in the past: it runs from 2026-06-02T00:00:00Z to 2026-06-02T02:00:00Z");
  }

  @Test
  void schedulesAndSetpointsSayWhenTheyCloseAndHold() {
    bench.send(Topic.LOAD, forecast("pair", DAY, 100.0, 100.0));
    Instant trip = DAY.plus(Duration.ofMinutes(45));
    bench.passUntil(trip);
    bench.send(Topic.UNIT_STATUS, status("B").setAvailable(false).build());

    assertThat(bench.schedules())
        .extracting(Schedule::getGate, Schedule::getFrom, Schedule::getUntil)
        .containsExactly(tuple(gate(0), DAY, hour(3)), tuple(gate(0), trip, hour(3)));
    assertThat(bench.setpoints())
        .filteredOn(setpoint -> setpoint.getUnit().equals("A"))
        .extracting(Setpoint::getGate, Setpoint::getFrom, Setpoint::getUntil)
        .containsExactly(tuple(gate(0), DAY, hour(1)), tuple(gate(0), trip, hour(1)));
  }

  @Test
  void anAnnouncedOutageOutlastsARestart() {
    bench.send(
        Topic.UNIT_STATUS,
        status("B").setAvailable(false).setFrom(hour(1)).setUntil(hour(2)).build());
    bench.restart();
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0, 150.0, 150.0));

    assertThat(bench.schedules().get(0).getIntervals())
        .extracting(interval -> interval.getPowerMw().get("B") == 0)
        .containsExactly(false, true, false);
  }

  @Test
  void afterDowntimeEndedIntervalsAreRecordedButNotOrdered() {
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0, 150.0, 150.0, 150.0));
    Schedule plan = bench.schedules().get(0);
    bench.setpoints();

    bench.restartAt(hour(2).plusSeconds(600));
    bench.pass(Duration.ofMillis(100));

    List<Schedule> schedules = bench.schedules();
    assertThat(schedules)
        .extracting(Schedule::getStart, Schedule::getMissed)
        .containsExactly(tuple(hour(1), true), tuple(hour(2), false));
    assertThat(schedules.get(0).getIntervals().get(0).getPowerMw())
        .isEqualTo(plan.getIntervals().get(1).getPowerMw());
    assertThat(schedules)
        .allSatisfy(
            schedule ->
                assertThat(schedule.getWarnings())
                    .singleElement()
                    .asString()
                    .contains("dispatcher was down", "until 2026-06-03T02:10:00Z"));
    assertThat(bench.setpoints()).extracting(Setpoint::getStart).containsOnly(hour(2));
  }

  @Test
  void downtimeThatOutlastsThePlanIsNamedByTheNextSchedule() {
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0));

    bench.restartAt(hour(9).plusSeconds(600));
    bench.pass(Duration.ofMillis(100));

    assertThat(bench.schedules().get(2).getWarnings())
        .contains(
            "the intervals from 2026-06-03T03:00:00Z to 2026-06-03T09:00:00Z had no schedule of their own");
  }

  @Test
  void aDefinitionThatWasReplacedDuringDowntimeLosesNoMissedRound() {
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0));
    watch.read = false;
    bench.restartAt(hour(2).plusSeconds(600));

    bench.define(definition(PAIR, Clock.LIVE).setHorizonHours(4));
    watch.read = true;
    bench.pass(Duration.ofMillis(100));

    assertThat(bench.schedules()).extracting(Schedule::getMissed).containsExactly(true, false);
  }

  @Test
  void inputThatWaitedIsReadBeforeAnOverdueGateCloses() {
    watch.read = false;
    bench.restartAt(gate(0).plusSeconds(60));
    pass(10);
    bench.send(
        Topic.LOAD,
        new Forecast("pair", null, DAY, 60, List.of(120.0), null, gate(0).minusSeconds(60)));
    assertThat(bench.schedules()).isEmpty();

    watch.read = true;
    pass(1);

    assertThat(bench.schedules())
        .extracting(schedule -> schedule.getIntervals().get(0).getLoadMw())
        .containsExactly(120.0);
  }

  @Test
  void aGateWaitsOnlySoLongForInput() {
    watch.read = false;
    bench.restartAt(gate(0).plusSeconds(60));

    pass(CatchUp.LONGEST.toSeconds() - 1);
    assertThat(bench.schedules()).isEmpty();
    pass(2);
    assertThat(bench.schedules()).hasSize(1);
  }

  @Test
  void noGateClosesWhileTheClusterIsOutOfReach() {
    bench.send(Topic.LOAD, forecast("pair", DAY, 150.0));
    watch.connected = false;
    bench.passUntil(gate(1).plusSeconds(1));
    bench.passUntil(hour(2).plusSeconds(600));
    assertThat(bench.schedules()).hasSize(1);

    watch.connected = true;
    pass(1);

    assertThat(bench.schedules()).extracting(Schedule::getMissed).containsExactly(true, false);
  }

  @Test
  void theLastSchedulesFiguresOutlastARestart() {
    bench.send(Topic.LOAD, forecast("pair", DAY, 900.0));

    bench.restart();

    assertThat(summaries).hasSize(2).containsOnly(summaries.get(0));
    assertThat(summaries.get(1).unservedMwh()).isCloseTo(900 - 270, within(1e-3));
  }

  @Test
  void forecastsWaitForTheirDefinitionAsLongAsInputIsUnread() {
    watch.read = false;
    bench.restart();
    bench.send(Topic.LOAD, forecast("later", DAY, 150.0));
    bench.pass(Inbox.PATIENCE.multipliedBy(2));

    bench.define(definition(PAIR, Clock.LIVE).setSystem("later"));
    watch.read = true;
    pass(1);

    assertThat(bench.rejections()).isEmpty();
    assertThat(bench.schedules())
        .extracting(schedule -> schedule.getIntervals().get(0).getLoadMw())
        .containsExactly(150.0);
  }

  private void pass(long seconds) {
    for (int second = 0; second < seconds; second++) {
      bench.pass(Duration.ofSeconds(1));
    }
  }

  private UnitStatus.Builder status(String unit) {
    return UnitStatus.newBuilder().setSystem("pair").setUnit(unit).setTime(bench.now());
  }

  private static Instant gate(int hour) {
    return hour(hour).minus(Duration.ofMinutes(5));
  }
}
