package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Interval;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.model.internal.Times;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hours that each plan starts from, against a log that a plant keeps of its own orders. */
final class LiveHoursTest {
  private static final Commitment RULES =
      Commitment.FREE
          .withStartCost(100)
          .withMinUpHours(1.5)
          .withMinDownHours(2)
          .withStartupMw(40)
          .withShutdownMw(45)
          .withInitialHours(1);

  private static final Case PLANT =
      Case.builder("plant")
          .add(
              thermal("base", 0, 100, 10),
              thermal("P", 20, 80, 50).withRamp(Ramp.of(30)).withCommitment(RULES))
          .series(Series.ofLoad(50, 150, 160, 60, 50, 130, 40).withReserve(Fleets.repeated(10, 7)))
          .build();

  /** Whether P is on, from each time on. */
  private final TreeMap<Instant, Boolean> log = new TreeMap<>(Map.of(hour(-1), false));

  private int read;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void everyPlanSeesTheTrueHoursThroughTripsOrdersAndDowntime(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Operation run = new Operation(Operation.live(PLANT), hour(-0.5));

    for (Instant now = hour(0.01);
        now.isBefore(hour(60));
        now = now.plusSeconds(60L * random.nextInt(5, 90))) {
      follow(random.nextInt(8) == 0 ? run.downUntil(now) : run.at(now));
      UnitReport status = new UnitReport("P", now, null, null, null, null, null);
      switch (random.nextInt(8)) {
        case 0 -> {
          order(now, false);
          run.tell(availability("P", now, false));
        }
        case 1, 2, 3 -> run.tell(availability("P", now, true));
        case 4 -> run.tell(status.withMustRun(random.nextInt(3) == 0));
        case 5 -> run.tell(availability("base", now, random.nextBoolean()));
        default -> run.tell(status.withOn(log.lowerEntry(now).getValue()));
      }
      follow(run);
    }

    assertThat(run.failures()).isEmpty();
    assertThat(log).containsValue(true);
  }

  private void follow(Operation run) {
    for (; read < run.published().size(); read++) {
      Outcome.Planned planned = run.published().get(read);
      if (!planned.missed()) {
        check(planned);
        List<Interval> plan = planned.plan().schedule().intervals();
        for (int t = 0; t < plan.size(); t++) {
          order(
              t == 0 ? planned.timing().from() : planned.start().plusSeconds(3600L * t),
              plan.get(t).on().get("P"));
        }
      }
    }
  }

  private void order(Instant from, boolean on) {
    // Orders that were never carried out are forgotten, but a stop at this very time happened.
    log.tailMap(from, false).clear();
    if (log.lastEntry().getValue() != on) {
      log.put(from, on);
    }
  }

  private void check(Outcome.Planned planned) {
    Instant from = planned.timing().from();
    if (from.equals(planned.start())) {
      log.tailMap(from, true).clear();
    }
    Map.Entry<Instant, Boolean> last = log.floorEntry(from);
    Thermal unit = (Thermal) planned.plan().problem().system().fleet().get("P");

    assertThat(unit.isInitiallyOn()).as("on at %s", from).isEqualTo(last.getValue());
    assertThat(unit.commitment().initialHours())
        .as("hours at %s", from)
        .isCloseTo(Times.hours(last.getKey(), from), within(1e-3));
  }
}
