package dev.rampline.app.pglib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class PglibImportTest {
  public static final String TWO_UNITS =
      """
      {"time_periods": 3, "demand": [60, 130, 70], "reserves": [5, 6, 7],
       "thermal_generators": {
        "base": {"name": "base", "must_run": 1,
         "power_output_minimum": 40, "power_output_maximum": 100,
         "ramp_up_limit": 55, "ramp_down_limit": 45,
         "ramp_startup_limit": 40, "ramp_shutdown_limit": 40,
         "time_up_minimum": 8, "time_down_minimum": 8,
         "power_output_t0": 50, "unit_on_t0": 1, "time_up_t0": 9, "time_down_t0": 0,
         "startup": [{"lag": 8, "cost": 500}],
         "piecewise_production": [{"mw": 40, "cost": 400}, {"mw": 100, "cost": 1000}]},
        "peaker": {"must_run": 0,
         "power_output_minimum": 10, "power_output_maximum": 50,
         "ramp_up_limit": 30, "ramp_down_limit": 35,
         "ramp_startup_limit": 32, "ramp_shutdown_limit": 28,
         "time_up_minimum": 1, "time_down_minimum": 2,
         "power_output_t0": 0, "unit_on_t0": 0, "time_up_t0": 0, "time_down_t0": 4,
         "startup": [{"lag": 2, "cost": 30}, {"lag": 5, "cost": 70}],
         "piecewise_production": [{"mw": 10, "cost": 500}, {"mw": 50, "cost": 2100}]}},
       "renewable_generators": {
        "river": {"power_output_minimum": [2, 3, 0], "power_output_maximum": [5, 10, 0]}}}
      """;

  @Test
  void readsEveryField() {
    PglibImport imported = new PglibImport("two", TWO_UNITS);

    Case system = imported.system();
    Thermal peaker = system.thermal().get(1);
    assertThat(system.thermal().get(0).commitment()).isNull();
    assertThat(peaker.commitment())
        .isEqualTo(
            new Commitment(30, List.of(new Commitment.ColdStart(5, 70)), 1, 2, 32, 28, false, 4));
    assertThat(peaker.ramp()).isEqualTo(new Ramp(30, 35, 0.0));
    assertThat(peaker.costAt(20)).isEqualTo(900);
    assertThat(system.series())
        .isEqualTo(
            Series.ofLoad(60, 130, 70)
                .withReserve(5, 6, 7)
                .with(Series.Kind.GENERATION, "river", 5, 10, 0)
                .with(Series.Kind.MUST_TAKE, "river", 2, 3, 0));
    assertThat(system.source()).contains("PGLib-UC", "CC BY 4.0");
    assertThat(imported.warnings()).isEmpty();
  }

  @Test
  void aMustRunUnitThatBeginsOffStillHasToStart() {
    PglibImport imported = changed("\"must_run\": 0", "\"must_run\": true");

    assertThat(imported.system().thermal().get(1).isInitiallyOn()).isFalse();
    assertThat(imported.system().series().mustRun().get("peaker")).containsOnly(true).hasSize(3);
    assertThat(imported.warnings()).singleElement().asString().endsWith("begin off: peaker");
  }

  @Test
  void warnsOfWhatItDropsOrChanges() {
    assertThat(changed("\"name\"", "\"fuel\"").warnings())
        .containsExactly("dropped fields: base fuel");
    assertThat(changed("[2, 3, 0]", "[2, 3, 1]").warnings()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "reserves"           | "reserve"            | reserves is missing
          [60, 130, 70]        | [60, 130]            | demand has 2 values, but time_periods is 3
          [5, 10, 0]           | [5, -1, 0]           | renewable_generators: river: power_output_maximum[1]
          "ramp_up_limit": 30, | ''                   | thermal_generators: peaker: ramp_up_limit is missing
          "must_run": 0        | "must_run": 2        | peaker: must_run (2) must be 0 or 1
          "time_down_t0": 4    | "time_down_t0": "4"  | peaker: time_down_t0 must be a finite number
          "lag": 5             | "lag": 2             | peaker: startup[1]: lag (2) must be above
          {"lag": 2, "cost": 30}, {"lag": 5, "cost": 70} | '' | peaker: startup is empty
          "mw": 50             | "mw": 45             | piecewise_production runs from 10 to 45 MW
          _minimum": 10        | _minimum": 60        | power_output_minimum (60) is above power_output_maximum (50)
          startup_limit": 32   | startup_limit": 3    | peaker: ramp_startup_limit (3) is below
          output_t0": 0        | output_t0": 10       | power_output_t0 (10) is above 0, but unit_on_t0 is 0
          "river"              | "base"               | base
          """)
  void refusesInTheFilesOwnTerms(String from, String to, String message) {
    assertThatThrownBy(() -> changed(from, to))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static PglibImport changed(String from, String to) {
    return new PglibImport("two", TWO_UNITS.replace(from, to));
  }
}
