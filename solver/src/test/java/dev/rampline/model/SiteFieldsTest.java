package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.heuristics.Heuristic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteFieldsTest {
  private static final String SITE =
      """
      {"name": "site",
       "thermal": [{"id": "engine", "minMw": 0, "maxMw": 5, "cost": {"linear": 2}, "valvePoint": {"amplitude": 1, "frequency": 1}}],
       "storage": [{"id": "battery", "minMw": -1, "maxMw": 1, "capacityMwh": 2, "lossPerHour": 0.01, "finalValue": 40}],
       "connections": [{"id": "grid", "maxImportMw": 9, "maxExportMw": 4, "importFee": 3, "emissionPerMwh": 0.3}],
       "heatPumps": [{"id": "pump", "maxMwth": 6, "cop": 3}],
       "heatStores": [{"id": "tank", "minMwth": -2, "maxMwth": 2, "capacityMwh": 8, "lossPerHour": 0.02}],
       "budgets": [{"id": "permit", "of": "energy", "units": ["engine"], "max": 7}],
       "series": {"load": [1], "heatDemand": [1], "fuelPrice": {"engine": [30]}, "importPrice": {"grid": [-5]}}}
      """;

  @TempDir Path folder;

  @Test
  void aSiteAndItsScheduleSurviveBeingSaved() throws IOException {
    Case system = CaseJson.parse(SITE);
    Schedule schedule = new Dispatcher().solve(system);

    Path file = Files.writeString(folder.resolve("schedule.json"), ScheduleJson.write(schedule));

    assertThat(CaseJson.parse(CaseJson.write(system))).isEqualTo(system);
    assertThat(ScheduleJson.read(file).budgets())
        .containsOnlyKeys("permit")
        .isEqualTo(schedule.budgets());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "importPrice"        | "exportPrice"        | connection grid: it has no price of its own, so it needs values in series.importPrice
      ["engine"]           | ["engin"]            | budget permit: units: "engin" is not a unit that makes power
      ["engine"]           | ["tank"]             | "tank" is not a unit that makes power
      ["engine"]           | []                   | units is empty
      "energy"             | "money"              | of must be "emission" or "energy"
      "max": 7             | "max": -1            | max (-1) must not be negative
      "lossPerHour": 0.02  | "lossPerHour": 2     | tank: lossPerHour (2) must be from 0 to 1
      "lossPerHour": 0.01  | "lossPerHour": 1.5   | battery: lossPerHour (1.5) must be from 0 to 1
      "capacityMwh": 2,    | ``                   | capacityMwh is missing; lossPerHour and finalValue need it
      "cop": 3             | "cop": 0             | pump: cop (0) must be from 0.01 to 100
      {"engine": [30]}     | {"grid": [30]}       | fuelPrice: "grid" is not a thermal or chp or boiler unit
      [30]                 | [-30]                | fuelPrice of a unit with a valvePoint: engine[0] (-30) must not be below 0
      """)
  void aFaultNamesItsPlaceAndCause(String good, String bad, String message) {
    assertThatThrownBy(() -> Problem.of(CaseJson.parse(SITE.replace(good, bad))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void thePapersAlgorithmsRefuseWhatTheyCannotCost() {
    Case system = BuiltInCases.named("deed10");
    Series series = Problem.of(system).series();
    Solver whales = Heuristic.named("woa").orElseThrow();

    assertThatThrownBy(
            () ->
                whales.solve(
                    system.withSeries(
                        series.with(
                            Series.Kind.FUEL_PRICE,
                            system.thermal().get(0).id(),
                            new double[series.length()]))))
        .hasMessageContaining("do not handle fuelPrice");
    assertThatThrownBy(
            () ->
                whales.solve(
                    system.toBuilder()
                        .budgets(List.of(new Budget("cap", Budget.Of.EMISSION, List.of(), 1)))
                        .build()))
        .hasMessageContaining("do not handle budgets");
  }
}
