package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.mw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.HeatPump;
import dev.rampline.model.HeatStore;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class HeatAndTradeRoundsTest {
  private static final Offset<Double> CLOSE = within(1e-3);

  /** It loses a tenth an hour, and what it holds is worth too much to give any out. */
  private static final HeatStore HOARD = new HeatStore("tank", 0, 10, 100, 0, 80, null, 0.1, 1e3);

  @Test
  void aStoreLosesItsShareInEveryRound() {
    Operation operation = live(plant(HOARD)).at(hour(4));

    assertThat(startMwh(operation.last(hour(4)))).isCloseTo(80 * Math.pow(0.9, 4), CLOSE);
  }

  @Test
  void withoutAFinalValueTheWindowEmptiesIt() {
    HeatStore worthless = new HeatStore("tank", 0, 10, 100, 0, 20, null, 0, 0);

    assertThat(
            live(plant(worthless))
                .last()
                .plan()
                .schedule()
                .intervals()
                .get(2)
                .storedMwh()
                .get("tank"))
        .isCloseTo(0, CLOSE);
  }

  @Test
  void itLosesJustAsMuchThroughATripInMidIntervalAndDowntime() {
    Operation operation = live(plant(HOARD)).at(hour(0.5));

    operation.tell(availability("tank", hour(0.5), false));
    assertThat(startMwh(operation.last(DAY))).isCloseTo(80 * Math.sqrt(0.9), CLOSE);

    operation.downUntil(hour(10));
    assertThat(startMwh(operation.last(hour(10)))).isCloseTo(80 * Math.pow(0.9, 10), CLOSE);
  }

  @Test
  void aBatteryLosesWhileNoPlanReachesIt() {
    Storage battery = Fleets.battery(10, 0, 80, null, 1).withLossPerHour(0.1);
    Case system = Fleets.PAIR.toBuilder().add(battery).build();

    assertThat(PlantState.at(DAY).idledUntil(hour(2), system).storedMwh().get("S"))
        .isCloseTo(64.8, CLOSE);
  }

  @Test
  void aRevisionStillReachesATargetThatTakesTheFullRate() {
    HeatStore filling = new HeatStore("tank", -10, 10, 100, 0, 0, 10.0, 0.1, 0);
    Operation operation = live(plant(filling)).at(hour(0.5));

    operation.tell(new UnitReport("grid", hour(0.5), null, 90.0, null, null, null));

    assertThat(operation.last(DAY).revision()).isEqualTo(2);
    assertThat(operation.last(DAY).plan().schedule().shortfalls()).isEmpty();
  }

  @Test
  void aMeteredLevelIsWhatTheNextPlanStartsFrom() {
    Operation operation = new Operation(Operation.event(plant(HOARD), "load"), DAY);
    operation.tell(forecast("load", DAY, 20), level(hour(0.5), 33), forecast("load", hour(1), 20));

    assertThat(startMwh(operation.last())).isEqualTo(33);
    assertThatThrownBy(() -> operation.tell(level(hour(1), 33_000)))
        .hasMessageEndingWith("is it in kWh?");
  }

  @Test
  void theBoilerTakesOverFromAHeatPumpForJustItsPlannedOutage() {
    Operation operation = live(plant(HOARD));

    operation.tell(availability("pump", hour(-0.5), false).during(hour(1), hour(2)));

    assertThat(operation.last().plan().schedule().intervals())
        .extracting(
            each -> Math.round(each.heatMwth().get("boiler")),
            each -> Math.round(each.powerMw().get("grid")))
        .containsExactly(tuple(0L, 30L), tuple(30L, 20L), tuple(0L, 30L));
  }

  @Test
  void aDerateCapsImportsAndIsRefusedForAHeatPump() {
    Operation operation = live(plant(HOARD));

    operation.tell(new UnitReport("grid", hour(-0.5), null, 25.0, null, null, null));

    assertThat(mw(operation.last().plan(), "grid")).isEqualTo(25);
    assertThat(mw(operation.last().plan(), "pump")).isEqualTo(-5);
    assertThatThrownBy(
            () -> operation.tell(new UnitReport("pump", hour(-0.5), null, 5.0, null, null, null)))
        .hasMessageContaining("makes no power");
  }

  /** Each hour is a cycle, with 20 MW of load and 30 MWth of heat. The pump's heat is cheapest. */
  private static Case plant(HeatStore tank) {
    return Case.builder("plant")
        .add(
            tank,
            new HeatPump("pump", 45, 3),
            new Boiler("boiler", 0, 100, new Quadratic(0, 40, 0)),
            new GridConnection("grid", 100, 0, 0, 0, 0))
        .series(
            new SeriesDraft(Series.ofLoad(20))
                .put(Input.HEAT_DEMAND, List.of(30.0))
                .build()
                .with(Series.Kind.IMPORT_PRICE, "grid", 60))
        .build();
  }

  private static Operation live(Case system) {
    return new Operation(Operation.live(system), hour(-0.5));
  }

  private static UnitReport level(Instant time, double mwh) {
    return new UnitReport("tank", time, null, null, null, null, mwh);
  }

  private static double startMwh(Outcome.Planned planned) {
    return planned.plan().problem().system().heatStores().get(0).initialMwh();
  }
}
