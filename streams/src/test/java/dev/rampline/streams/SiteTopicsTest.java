package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.HeatPump;
import dev.rampline.model.HeatStore;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SiteTopicsTest {
  @TempDir Path folder;

  /** The first two hours use only 10 MWh each, which a forgetful dispatcher would not know. */
  @ParameterizedTest
  @EnumSource(Clock.class)
  void aDaysCapHoldsOverItsReplansRestartsAndANewDefinition(Clock clock) {
    double usedMwh = 0;
    try (Bench bench = bench()) {
      bench.define(Bench.definition(permitted(80), clock));
      for (int t = 0; t < 24; t++) {
        if (t == 5 || t == 13) {
          bench.restart();
          bench.pass(Duration.ofSeconds(3));
        }
        if (t == 12) {
          bench.define(Bench.definition(permitted(90), clock));
        }
        bench.passUntil(Bench.hour(t).minus(Duration.ofMinutes(20)));
        bench.send(Topic.LOAD, Bench.forecast("site", Bench.hour(t), t < 2 ? 10.0 : 100.0));
        Schedule binding = last(bench.schedules());
        usedMwh += binding.getIntervals().get(0).getPowerMw().get("own");

        assertThat(binding.getStart()).isEqualTo(Bench.hour(t));
        assertThat(Schedules.toModel(binding).budgets().get("permit").used())
            .isCloseTo(1120, within(0.01));
        if (t >= 2) {
          assertThat(binding.getBudgets().get("permit").getPrice())
              .isCloseTo((t < 12 ? 80 : 90) - 20, within(0.01));
        }
      }
    }

    assertThat(usedMwh).isCloseTo(1120, within(0.01));
  }

  @Test
  void tomorrowsPricesEndWhatWasAssumedAlsoAfterARestart() {
    Case unpriced = permitted(80).withSeries(Series.ofLoad(allDay(100)));
    try (Bench bench = bench()) {
      bench.define(
          Bench.definition(unpriced, Clock.LIVE).setAwaitedFeeds(List.of()).setHorizonHours(24));
      bench.send(Topic.IMPORT_PRICE, prices(0, 70));
      bench.restartAt(Bench.hour(13));
      bench.pass(Duration.ofSeconds(3));
      bench.pass(Duration.ofSeconds(1));
      Schedule before = last(bench.schedules());

      bench.send(Topic.IMPORT_PRICE, prices(24, -15));

      Schedule after = last(bench.schedules());
      assertThat(List.of(before, after))
          .extracting(
              Schedule::getStart,
              Schedule::getRevision,
              each -> each.getIntervals().get(10).getAssumed().contains("import-price/grid"),
              each -> Math.round(each.getIntervals().get(10).getPrice()))
          .containsExactly(
              tuple(Bench.hour(14), 1, true, 70L), tuple(Bench.hour(14), 2, false, -15L));
      assertThat(bench.rejections()).isEmpty();
    }
  }

  @Test
  void heatUnitsAndConnectionsHaveSetpoints() {
    Case system =
        Case.builder("site")
            .add(
                new GridConnection("grid", 200, 0, 0, 0, 0),
                new HeatPump("pump", 45, 3),
                new HeatStore("tank", -15, 15, 100, 0, 0, null, 0, 1000))
            .build();
    try (Bench bench = bench()) {
      bench.define(Bench.definition(system, Clock.LIVE));
      bench.send(Topic.IMPORT_PRICE, prices(0, 70));
      bench.send(Topic.HEAT_DEMAND, Bench.forecast("site", Bench.DAY, 15.0));
      bench.send(Topic.LOAD, Bench.forecast("site", Bench.DAY, 20.0));

      assertThat(bench.setpoints())
          .extracting(
              Setpoint::getUnit,
              each -> Math.round(each.getPowerMw()),
              each -> each.getHeatMwth() == null ? null : Math.round(each.getHeatMwth()))
          .containsExactlyInAnyOrder(
              tuple("grid", 30L, null), tuple("pump", -10L, 30L), tuple("tank", 0L, -15L));
    }
  }

  /** Its own unit costs 20 at the margin when it gives 50 MW. */
  private static Case permitted(double importPrice) {
    return Case.builder("site")
        .add(
            Thermal.of("own", 0, 100, new Quadratic(0, 10, 0.1)),
            new GridConnection("grid", 200, 0, 0, 0, 0))
        .budgets(List.of(new Budget("permit", Budget.Of.ENERGY, List.of("own"), 1120)))
        .series(
            Series.ofLoad(allDay(100)).with(Series.Kind.IMPORT_PRICE, "grid", allDay(importPrice)))
        .build();
  }

  private Bench bench() {
    return new Bench(folder, Map.of(), topology -> topology.withInputs(List.of(Topic.values())));
  }

  private static Forecast prices(int hour, double price) {
    return new Forecast(
        "site", null, Bench.hour(hour), 60, Collections.nCopies(24, price), null, null);
  }

  private static double[] allDay(double value) {
    return DoubleStream.generate(() -> value).limit(24).toArray();
  }

  private static Schedule last(List<Schedule> schedules) {
    return schedules.get(schedules.size() - 1);
  }
}
