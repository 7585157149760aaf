package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.first;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.mw;
import static dev.rampline.rolling.Fleets.repeated;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.Series;
import dev.rampline.model.ValvePoint;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.PlantState;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PriceFeedsTest {
  private static final Feed IMPORT = Feed.parse("import-price/grid");

  /** No prices. Its own unit costs 50, and could meet the load of 60 MW or export 40 more. */
  private static final Case SITE =
      Case.builder("site")
          .add(thermal("own", 0, 100, 50), new GridConnection("grid", 100, 100, 0, 0, 0))
          .series(Series.ofLoad(repeated(60, 24)))
          .build();

  private static final Case PRICED =
      SITE.withSeries(SITE.series().with(Series.Kind.IMPORT_PRICE, "grid", repeated(30, 24)));

  @Test
  void yesterdaysPricesStandInUntilTomorrowsArrive() {
    Operation operation = live(SITE).tell(forecast("import-price", DAY, rising(100))).at(hour(13));
    Outcome.Planned before = operation.last();

    operation.tell(forecast("import-price", hour(24), rising(200)).withTime(hour(13)));

    Outcome.Planned after = operation.last();
    assertThat(importPrices(before).subList(9, 12)).containsExactly(123.0, 100.0, 101.0);
    assertThat(before.coverage().assumed().get(9)).doesNotContain(IMPORT);
    assertThat(before.coverage().assumed().get(10)).contains(IMPORT);
    assertThat(operation.versions()).endsWith("14:00#1", "14:00#2");
    assertThat(importPrices(after).subList(9, 12)).containsExactly(123.0, 200.0, 201.0);
    assertThat(after.coverage().assumed()).noneMatch(feeds -> feeds.contains(IMPORT));
  }

  @Test
  void theCasesPricesComeBeforeYesterdays() {
    Operation operation =
        live(PRICED).tell(forecast("import-price", DAY, rising(100))).at(hour(13));

    assertThat(importPrices(operation.last()).subList(9, 12)).containsExactly(123.0, 30.0, 30.0);
  }

  @Test
  void pricesThatWerePastOnArrivalStillStandInForTomorrow() {
    Operation operation = new Operation(rounds(SITE), hour(9.5));

    operation.tell(forecast("import-price", DAY, rising(100)).withTime(hour(9.5)));

    assertThat(importPrices(operation.last()).subList(13, 16)).containsExactly(123.0, 100.0, 101.0);
  }

  @Test
  void aFeedThatSendsOneHourAtATimeBuildsUpItsYesterday() {
    Operation operation = live(SITE);
    for (int h = 0; h < 26; h++) {
      operation.at(hour(h - 0.5)).tell(forecast("import-price/grid", hour(h), 100 + h));
    }

    assertThat(importPrices(operation.last()).subList(0, 3)).containsExactly(125.0, 102.0, 103.0);
  }

  @Test
  void theLastDayKnownStandsInForDaysOnAtTheSameLocalTime() {
    Instant winterDay = Instant.parse("2026-03-26T23:00:00Z");
    Instant summerDay = Instant.parse("2026-03-30T22:00:00Z");
    Outlook outlook =
        Outlook.EMPTY
            .with(forecast("import-price", winterDay, rising(100)))
            .with(forecast("import-price/grid", winterDay, 7));

    Plan plan =
        Operation.step(SITE)
            .withZone(ZoneId.of("Europe/Berlin"))
            .plan(PlantState.at(summerDay), outlook);

    assertThat(IMPORT.valuesIn(plan.problem().series())).containsExactly(7.0, 101.0, 102.0);
  }

  @Test
  void onlyAPriceThatChangesPlansTheRoundAgainHoweverWild() {
    Operation operation = live(PRICED);

    operation.tell(forecast("import-price", DAY, 30));
    operation.tell(forecast("import-price", DAY, 4000), forecast("import-price", DAY, -500));

    assertThat(operation.published())
        .extracting(each -> mw(each.plan(), "grid"))
        .containsExactly(60.0, -40.0, 60.0);
  }

  @Test
  void exportsEarnTheFedImportPriceUntilTheyHaveTheirOwn() {
    Operation operation = live(PRICED).tell(forecast("import-price", DAY, 80));
    assertThat(operation.last().plan().evaluation().costByInterval().get(0))
        .isCloseTo(100 * 50 - 40 * 80, within(0.01));

    operation.tell(forecast("export-price", DAY, 20));
    assertThat(mw(operation.last().plan(), "grid")).isZero();
  }

  @Test
  void aConnectionWithNoPriceAnywhereServesTheLoadAndWarns() {
    Operation operation = live(SITE);
    Outcome.Planned unpriced = operation.last();

    operation.tell(forecast("import-price", DAY, 80));

    assertThat(unpriced.plan().schedule().shortfalls()).isEmpty();
    assertThat(unpriced.coverage().assumed().get(0)).contains(IMPORT);
    assertThat(unpriced.plan().schedule().warnings())
        .containsExactly(
            "no import-price/grid has arrived, and the case has none, so it counts as 0");
    assertThat(operation.last().plan().schedule().warnings()).isEmpty();
  }

  @Test
  void aFuelPriceWithNoSourceIsForEveryUnitAndItsLastValueHolds() {
    Case system = Fleets.PAIR.toBuilder().add(thermal("C", 0, 200, 30)).build();
    Operation operation = live(system);
    assertThat(operation.last().plan().problem().series().fuelPrice("A", 0)).isEqualTo(1);

    operation
        .tell(forecast("fuel-price", DAY, 2, 3), forecast("fuel-price/C", DAY, 5, 6))
        .at(hour(30));

    Series series = operation.last().plan().problem().series();
    assertThat(List.of("A", "B", "C"))
        .extracting(id -> series.fuelPrice(id, 0))
        .containsExactly(3.0, 3.0, 6.0);
  }

  @Test
  void aNegativeFuelPriceCountsAsZeroForAUnitWithAValvePoint() {
    Case system =
        SITE.toBuilder()
            .add(thermal("V", 0, 50, 10).withValvePoint(new ValvePoint(5, 0.1)))
            .series(PRICED.series())
            .build();

    Plan plan = live(system).tell(forecast("fuel-price", DAY, -1)).last().plan();

    assertThat(plan.problem().series().fuelPrice("own", 0)).isEqualTo(-1);
    assertThat(plan.problem().series().fuelPrice("V", 0)).isZero();
    assertThat(plan.schedule().warnings())
        .singleElement()
        .asString()
        .startsWith("fuel-price/V counts as 0");
  }

  private static Rounds rounds(Case system) {
    return Operation.rounds(Operation.step(system).withHorizonHours(24), LiveClock::new);
  }

  private static Operation live(Case system) {
    return new Operation(rounds(system), hour(-0.5));
  }

  private static double[] rising(double first) {
    return IntStream.range(0, 24).mapToDouble(h -> first + h).toArray();
  }

  private static List<Double> importPrices(Outcome.Planned planned) {
    return IMPORT.valuesIn(planned.plan().problem().series());
  }
}
