package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.UnitStatus;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommitmentTopicsTest {
  private static final Thermal BASE = Thermal.of("base", 0, 100, new Quadratic(0, 10, 0));
  private static final Thermal PEAKER =
      Thermal.of("P", 20, 80, new Quadratic(0, 50, 0))
          .withCommitment(Commitment.FREE.withStartCost(1000).withMinUpHours(6));

  @TempDir Path folder;

  @Test
  void aRunThatStartsAtAWindowsEndOutlastsARestartAndIsPaidOnce() {
    double[] load = {50, 50, 150, 50, 50, 50, 50, 50, 50, 50, 50, 50};
    Case system = Case.builder("plant").add(BASE, PEAKER).series(Series.ofLoad(load)).build();
    List<ScheduleInterval> binding = new ArrayList<>();
    try (Bench bench = new Bench(folder)) {
      bench.define(Bench.definition(system, Clock.EVENT));
      for (int t = 0; t < 10; t++) {
        if (t == 1 || t == 3) {
          bench.restart();
        }
        bench.send(Topic.LOAD, Bench.forecast("plant", Bench.hour(t), load[t]));
        bench.schedules().forEach(schedule -> binding.add(schedule.getIntervals().get(0)));
      }
    }

    assertThat(binding)
        .extracting(interval -> interval.getOn().get("P"))
        .containsExactly(false, false, true, true, true, true, true, true, false, false);
    assertThat(binding.stream().mapToDouble(ScheduleInterval::getCost).sum())
        .isCloseTo(450 * 10 + 150 * 50 + 1000, within(0.01));
  }

  @Test
  void theNewFeedsAndAnOrderReachTheSetpointsAcrossARestart() {
    Case system =
        Case.builder("plant")
            .add(BASE, PEAKER, new Renewable("sun", 30))
            .series(Series.ofLoad(90))
            .build();
    try (Bench bench =
        new Bench(folder, Map.of(), topology -> topology.withInputs(List.of(Topic.values())))) {
      bench.define(Bench.definition(system, Clock.LIVE));
      bench.send(Topic.GENERATION, Bench.forecast("plant", Bench.DAY, 40.0));
      bench.send(Topic.MUST_TAKE, Bench.forecast("plant", Bench.DAY, 15.0));
      bench.send(Topic.RESERVE, Bench.forecast("plant", Bench.DAY, 10.0));
      bench.send(
          Topic.UNIT_STATUS,
          UnitStatus.newBuilder()
              .setSystem("plant")
              .setUnit("P")
              .setTime(bench.now())
              .setMustRun(true)
              .build());
      bench.restart();
      bench.pass(Duration.ofSeconds(3));
      bench.send(Topic.LOAD, Bench.forecast("plant", Bench.DAY, 90.0));

      assertThat(bench.rejections()).isEmpty();
      assertThat(bench.setpoints())
          .extracting(
              Setpoint::getUnit,
              each -> Math.round(each.getPowerMw()),
              Setpoint::getOn,
              Setpoint::getReserveMw)
          .containsExactly(
              tuple("base", 55L, null, 10.0),
              tuple("P", 20L, true, 10.0),
              tuple("sun", 15L, null, null));
    }
  }

  @Test
  void withoutCommitmentOrReserveASetpointSaysNothingOfThem() {
    try (Bench bench = new Bench(folder)) {
      bench.define(Bench.definition(Bench.PAIR, Clock.EVENT));
      bench.send(Topic.LOAD, Bench.forecast("pair", Bench.DAY, 90.0));

      assertThat(bench.setpoints())
          .hasSize(2)
          .allMatch(each -> each.getOn() == null && each.getReserveMw() == null);
    }
  }
}
