package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON and the checks of commitment, cost curves, reserve and renewables. */
class FleetJsonTest {
  private static final Path FILE = Path.of("src", "test", "resources", "fleet.json");
  private static final Case FLEET = CaseJson.read(FILE);

  @Test
  void everyFieldSurvivesBeingWrittenAndCopied() {
    Thermal unit = FLEET.thermal().get(0);
    Storage store = FLEET.storage().get(0);

    assertThat(CaseJson.parse(CaseJson.write(FLEET))).isEqualTo(FLEET);
    assertThat(FLEET.toBuilder().build().reserve()).isEqualTo(new ReservePolicy(true, 0.5, 700.0));
    assertThat(unit.withRamp(unit.ramp()).withEmission(unit.emission())).isEqualTo(unit);
    assertThat(store.withInitialMwh(1).maxReserveMw()).isEqualTo(4);
  }

  @Test
  void aCurveJoinsItsPointsWhetherOrNotItIsConvex() {
    Thermal unit = FLEET.thermal().get(0);

    assertThat(Stream.of(10, 15, 20, 30, 40).map(unit::costAt))
        .containsExactly(300.0, 500.0, 700.0, 900.0, 1100.0);
  }

  @Test
  void aFixedOutputNeedsOnePointWhichMayMissItByRounding() {
    CostCurve curve = new CostCurve(List.of(new CostCurve.Point(0.1 + 0.2, 7)));

    assertThat(Thermal.of("G", 0.3, 0.3, Quadratic.ZERO).withCostCurve(curve).costAt(0.3))
        .isEqualTo(7);
  }

  @Test
  void aScheduleKeepsItsStatesAndReserve(@TempDir Path folder) throws IOException {
    Interval interval =
        Interval.builder()
            .powerMw(Map.of("G", 10.0))
            .on(Map.of("G", true, "C", false))
            .reserveMw(Map.of("G", 5.0))
            .reserveShortMw(2)
            .reservePrice(700.0)
            .build();
    Schedule schedule =
        new Schedule(
            "fleet",
            Schedule.Status.INFEASIBLE,
            List.of(),
            List.of(),
            Weights.COST,
            1,
            1,
            0,
            null,
            0,
            List.of(interval));
    Path file = Files.writeString(folder.resolve("schedule.json"), ScheduleJson.write(schedule));

    assertThat(ScheduleJson.read(file)).isEqualTo(schedule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [20, 700] | [45, 700] | thermal G: costCurve[2]: its power (40) must be above that of the point before (45)
      [40, 1100] | [39, 1100] | thermal G: costCurve runs from 10 to 39 MW, but must run from minMw (10) to maxMw (40)
      [[10, 300], [20, 700], [40, 1100]] | [] | thermal G: costCurve has no points
      "initialMw": 0 | "cost": {} | thermal G: give cost or costCurve, not both
      "initialMw": 0 | "initialMw": 12 | thermal G: initialMw (12) is above 0, but commitment: initiallyOn is false
      "startupMw": 15 | "startupMw": 9 | thermal G: commitment: startupMw (9) is below the unit's least power (10), so it could never start
      "shutdownMw": 25 | "shutdownMw": 9 | thermal G: commitment: shutdownMw (9) is below the unit's least power (10), so it could never stop
      "minUpHours": 2 | "minUpHours": -2 | thermal G: commitment: minUpHours (-2) must not be negative
      "initiallyOn": false | "initiallyOn": 0 | thermal G: commitment: initiallyOn must be true or false, not 0
      "cost": 90} | "cost": 90}, {"afterHours": 8, "cost": 1} | thermal G: commitment: coldStarts: afterHours (8) is listed twice
      [5, 6] | [-5, 6] | chp C: commitment: the unit's least power (-5) must not be negative
      "maxReserveMw": 4 | "maxReserveMw": -4 | storage E: maxReserveMw (-4) must not be negative
      "sustainHours": 0.5 | "sustainHours": 0 | reserve: sustainHours (0) must be above 0
      {"G": [true]} | {"E": [true]} | series: mustRun: "E" is not a thermal or chp unit
      "generation": {"R": [9]}, | `` | renewable R: it has only its forecast to go by, so it needs values in series.generation
      """)
  void aFaultIsNamedWithItsPlace(String good, String bad, String message) throws IOException {
    String json = Files.readString(FILE).replace(good, bad);

    assertThatThrownBy(() -> Problem.of(CaseJson.parse(json)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }
}
