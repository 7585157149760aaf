package dev.rampline.streams;

import static dev.rampline.streams.Bench.DAY;
import static dev.rampline.streams.SimulatedPlant.INTERVAL_MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.UnitStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A plant follows the topology through days of trips, late reports, silent feeds, meter noise and
 * downtime. With no meters, its levels must match the dispatcher's by bookkeeping alone.
 */
class PlantSimulationTest {
  private static final int DAYS = 3;
  private static final Duration STEP = Duration.ofMinutes(5);
  private static final Duration INTERVAL = Duration.ofMinutes(INTERVAL_MINUTES);
  private static final double NOISE_MW = 0.3;
  private static final double NOISE_LEVEL = 0.05;
  private static final double ROUNDING = 2e-3;

  /** A record on its way, and what becomes known when the dispatcher has it. */
  private record Message(Instant due, Topic topic, SpecificRecord value, Runnable delivered) {}

  @TempDir Path folder;

  private final List<Message> inTransit = new ArrayList<>();
  private final TreeMap<Instant, Runnable> agenda = new TreeMap<>();
  private final Map<String, Instant> troubledUntil = new HashMap<>();
  private final TreeMap<Instant, Schedule> binding = new TreeMap<>();
  private final Map<String, Integer> seen = new HashMap<>();
  private SplittableRandom random;
  private SimulatedPlant plant;
  private Bench bench;
  private Instant now = DAY;
  private Instant downUntil = Instant.MIN;
  private Instant silentUntil = Instant.MIN;
  private int unknownTrips;

  @ParameterizedTest(name = "seed {0}, gate {1} min, meters: {2}")
  @CsvSource({
    "1, 0, false",
    "2, 5, true",
    "3, 70, false",
    "4, 70, true",
    "5, 0, false",
    "6, 5, false"
  })
  void thePlantCanFollowEveryOrderAndItsLevelsDoNotDrift(
      long seed, int gateMinutes, boolean meters) {
    random = new SplittableRandom(seed);
    double slackLevel = ROUNDING + (meters ? 2 * NOISE_LEVEL : 0);
    plant = new SimulatedPlant(DAY, ROUNDING + (meters ? 2 * NOISE_MW : 0), slackLevel);
    try (Bench opened = new Bench(folder)) {
      bench = opened;
      start(gateMinutes);
      for (; now.isBefore(DAY.plus(Duration.ofDays(DAYS))); now = now.plus(STEP)) {
        Map<Instant, Runnable> due = agenda.headMap(now.plus(STEP));
        List.copyOf(due.values()).forEach(Runnable::run);
        due.clear();
        forecast();
        mishap();
        dispatch();
        if (meters) {
          meter();
        }
        plant.run(now, now.plus(STEP));
        compareLevels(slackLevel);
      }
      assertThat(bench.rejections()).isEmpty();
    }
    assertThat(binding.headMap(now.minus(Duration.ofHours(4))))
        .as("a schedule for every interval")
        .hasSize((24 * DAYS - 4) * 60 / INTERVAL_MINUTES);
    assertThat(seen)
        .containsKeys("missed", "revised while running", "stale", "assumed", "compared");
  }

  /** The first round is midnight's, and each later one up to then has closed at its gate. */
  private void start(int gateMinutes) {
    Instant defined = DAY.minusSeconds(60L * gateMinutes + 60);
    bench.restartAt(defined);
    bench.define(
        Bench.definition(SimulatedPlant.CASE, Clock.LIVE)
            .setHorizonHours(6)
            .setGateMinutes(gateMinutes));
    for (Instant time = defined.plusSeconds(61); time.isBefore(DAY); time = time.plus(STEP)) {
      bench.passUntil(time);
      listen();
    }
  }

  private void forecast() {
    if (chance(0.004)) {
      silentUntil = now.plus(Duration.ofHours(random.nextInt(1, 9)));
    }
    if (now.isAfter(silentUntil) && chance(0.15)) {
      Instant start = now.truncatedTo(ChronoUnit.HOURS);
      double hour = Duration.between(DAY, start).toHours();
      List<Double> load =
          IntStream.range(0, 4)
              .mapToObj(k -> 180 + 70 * Math.sin((hour + k) / 2.5) + random.nextDouble(-15, 15))
              .toList();
      List<Double> wind = random.doubles(4, 2, 13).boxed().toList();
      send(
          lateness(),
          Topic.LOAD,
          new Forecast("valley", null, start, 60, load, null, now),
          () -> {});
      send(
          lateness(),
          Topic.WIND_SPEED,
          new Forecast("valley", null, start, 60, wind, null, now),
          () -> {});
    }
  }

  private void mishap() {
    // Downtime is shorter than a plan, and ends with a quiet step so that each is caught up on.
    if (now.isAfter(downUntil.plus(STEP)) && now.isAfter(DAY) && chance(0.012)) {
      downUntil = now.plus(STEP.multipliedBy(random.nextInt(1, 40)));
    }
    String unit = SimulatedPlant.UNITS.get(random.nextInt(SimulatedPlant.UNITS.size()));
    if (now.isAfter(DAY)
        && now.isAfter(troubledUntil.getOrDefault(unit, Instant.MIN))
        && chance(0.08)) {
      Duration lasts = STEP.multipliedBy(random.nextInt(1, 30));
      troubledUntil.put(unit, now.plus(lasts).plus(Duration.ofHours(5)));
      switch (random.nextInt(4)) {
        case 0 -> announce(unit, lasts);
        case 1 -> derate(unit.equals("gas") ? unit : "coal", unit);
        default -> trip(unit, lasts);
      }
    }
  }

  private void trip(String unit, Duration lasts) {
    Duration late = lateness();
    stop(unit, late, status(unit).setAvailable(false));
    later(now.plus(lasts), () -> send(late, status(unit).setAvailable(true), () -> {}));
  }

  private void stop(String unit, Duration late, UnitStatus.Builder report) {
    plant.trip(unit);
    unknownTrips++;
    send(
        late,
        report,
        () -> {
          plant.tripIsKnown(unit, bench.now());
          unknownTrips--;
        });
  }

  /**
   * The unit stops when its outage begins, even if the dispatcher was down and never ordered it.
   */
  private void announce(String unit, Duration lasts) {
    Instant from = now.plus(STEP.multipliedBy(random.nextInt(1, 18)));
    UnitStatus.Builder report =
        status(unit).setAvailable(false).setFrom(from).setUntil(from.plus(lasts));
    AtomicBoolean known = new AtomicBoolean();
    send(Duration.ZERO, report, () -> known.set(true));
    later(
        from,
        () -> {
          if (!known.get() || plant.meteredMw(unit, from) != 0) {
            stop(unit, Duration.ZERO, report);
          }
        });
  }

  /** It is lifted only once the dispatcher has known of it. */
  private void derate(String unit, String troubled) {
    if (unit.equals(troubled)) {
      plant.derate(unit, 60);
      Runnable lifted =
          () ->
              send(Duration.ZERO, status(unit).setAvailable(true), () -> plant.derate(unit, 1000));
      send(Duration.ZERO, status(unit).setMaxMw(60.0), () -> later(now.plus(INTERVAL), lifted));
    }
  }

  private void meter() {
    Instant time = now.plus(STEP.dividedBy(2));
    for (String unit : List.of("coal", "gas")) {
      double mw = plant.meteredMw(unit, time);
      if (chance(0.2)) {
        double noisy = mw == 0 ? 0 : mw + random.nextDouble(-NOISE_MW, NOISE_MW);
        send(STEP.plus(lateness()), status(unit).setTime(time).setMeteredMw(noisy), () -> {});
      }
    }
    for (String unit : List.of("battery", "upper", "lower")) {
      double noisy = Math.max(0, plant.level(unit) + random.nextDouble(-NOISE_LEVEL, NOISE_LEVEL));
      if (chance(0.2)) {
        UnitStatus.Builder report = status(unit);
        send(
            lateness(),
            unit.equals("battery") ? report.setStoredMwh(noisy) : report.setVolume(noisy),
            () -> {});
      }
    }
  }

  private void dispatch() {
    if (now.isBefore(downUntil)) {
      return;
    }
    boolean restarts = now.equals(downUntil);
    if (restarts) {
      bench.restartAt(now);
    } else {
      bench.passUntil(now.plusMillis(200));
      listen();
    }
    bench.pass(Duration.ofMillis(1));
    for (Message message : List.copyOf(inTransit)) {
      if (!message.due().isAfter(now)) {
        inTransit.remove(message);
        listen();
        bench.pass(Duration.ofMillis(1));
        message.delivered().run();
        bench.pipe(
            message.topic(),
            new TestRecord<>(null, OfflineSerde.encode(message.value()), bench.now()));
      }
    }
    listen();
    bench.pass(Duration.ofSeconds(restarts ? 3 : 0));
    listen();
  }

  private void listen() {
    List<Schedule> schedules = bench.schedules();
    plant.receive(schedules, bench.setpoints(), bench.now());
    for (Schedule schedule : schedules) {
      Schedule before = binding.put(schedule.getStart(), schedule);
      assertThat(schedule.getRevision()).isEqualTo(before == null ? 1 : before.getRevision() + 1);
      note("missed", schedule.getMissed());
      note("revised while running", schedule.getFrom().isAfter(schedule.getStart()));
      note("stale", schedule.getFeeds().get(0).getStale());
      note("assumed", schedule.getFeeds().get(0).getAssumed());
    }
  }

  /** At an interval's end, if the dispatcher knew all that had happened when it last planned it. */
  private void compareLevels(double slack) {
    Schedule schedule = binding.get(now.plus(STEP).minus(INTERVAL));
    if (schedule != null && !now.isBefore(downUntil) && unknownTrips == 0) {
      ScheduleInterval planned = schedule.getIntervals().get(0);
      Map<String, Double> expected = new HashMap<>(planned.getVolume());
      expected.putAll(planned.getStoredMwh());
      expected.forEach(
          (unit, level) ->
              assertThat(plant.level(unit))
                  .as("%s after %s", unit, schedule.getStart())
                  .isCloseTo(level, within(slack)));
      note("compared", true);
    }
  }

  private UnitStatus.Builder status(String unit) {
    return UnitStatus.newBuilder().setSystem("valley").setUnit(unit).setTime(now);
  }

  private void send(Duration late, UnitStatus.Builder report, Runnable delivered) {
    send(late, Topic.UNIT_STATUS, report.build(), delivered);
  }

  private void send(Duration late, Topic topic, SpecificRecord value, Runnable delivered) {
    inTransit.add(new Message(now.plus(late), topic, value, delivered));
  }

  private void later(Instant time, Runnable event) {
    agenda.merge(
        time,
        event,
        (first, second) ->
            () -> {
              first.run();
              second.run();
            });
  }

  private Duration lateness() {
    return STEP.multipliedBy(chance(0.3) ? random.nextInt(1, 5) : 0);
  }

  private void note(String what, boolean happened) {
    if (happened) {
      seen.merge(what, 1, Integer::sum);
    }
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
