package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseJsonTest {
  private static final String FLEET =
      """
      {
        "format": 1, "name": "Süd", "intervalMinutes": 30, "objective": {"cost": 1, "emission": 2},
        "thermal": [
          {"id": "G3", "minMw": 40, "maxMw": 340, "cost": {"linear": 20}, "prohibitedZones": [[90, 100]], "rampUpMwPerHour": 50,
           "valvePoint": {"amplitude": 9, "frequency": 0.04}, "emission": {"expScale": 1, "expRate": 0.02}, "initialMw": 400}
        ],
        "chp": [{"id": "C1", "cost": {"power": 14}, "region": [[10, 0], [10, 30], [50, 40], [60, 0]]}],
        "boilers": [{"id": "B1", "minMwth": 0, "maxMwth": 60, "cost": {}}],
        "hydro": [
          {"id": "H1", "minMw": 0, "maxMw": 90, "minVolume": 10, "maxVolume": 99, "initialVolume": 101, "finalVolume": 50, "minDischarge": 0,
           "maxDischarge": 9, "output": {"discharge": 8}, "head": "end", "downstream": "H2", "delayHours": 1.5, "priorRelease": [3]},
          {"id": "H2", "minMw": 0, "maxMw": 90, "minVolume": 10, "maxVolume": 99, "initialVolume": 50, "minDischarge": 0,
           "maxDischarge": 9, "output": {"discharge": 8}, "downstream": null}
        ],
        "wind": [{"id": "W1", "ratedMw": 75, "cutInSpeed": 3, "ratedSpeed": 16, "cutOutSpeed": 25, "reserveCost": 3}],
        "solar": [{"id": "S1", "ratedMw": 50, "weibullMixture": [{"weight": 1, "shape": 2, "scale": 400}]}],
        "storage": [{"id": "EV", "minMw": -5, "maxMw": 5, "capacityMwh": 20, "finalMwh": 15, "chargeEfficiency": 0.9,
                     "availability": {"mean": 4, "sd": 1}}],
        "losses": {"units": ["G3", "C1"], "b": [[1e-5, 0], [0, 2e-5]], "b0": [0, 0.001]},
        "series": {"start": "2026-03-29T00:00:00+01:00", "load": [300, 310], "heatDemand": [20, 25], "windSpeed": {"W1": [7, 8]},
                   "windSpeedSd": {"W1": [1, 2]}, "available": {"G3": [true, false]}}
      }
      """;

  @TempDir Path folder;

  @Test
  void aCaseWithEveryKindOfUnitSurvivesBeingWritten() {
    Case system = CaseJson.parse(FLEET);

    assertThat(system.units())
        .extracting(Unit::id)
        .containsExactly("G3", "C1", "H1", "H2", "W1", "S1", "EV", "B1");
    assertThat(CaseJson.parse(CaseJson.write(system))).isEqualTo(system);
    assertThat(system.toBuilder().build()).isEqualTo(system);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-28 23:00:00Z",
    "2026-03-28T23:00:00+0000",
    "2026-03-29 00:00+01",
    "2026-03-29 04:30:00.000 +0530",
    "2026-03-28t18:00-05:00"
  })
  void theStartMayBeWrittenAsDatabasesWriteIt(String start) {
    assertThat(CaseJson.parse(FLEET.replace("2026-03-29T00:00:00+01:00", start)))
        .isEqualTo(CaseJson.parse(FLEET));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void aFileFromAWindowsEditorReadsAsACleanOne(String charset, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("fleet.json"),
            (marked ? "\uFEFF" : "") + FLEET.replace("\n", "\r\n"),
            Charset.forName(charset));

    assertThat(CaseJson.read(file)).isEqualTo(CaseJson.parse(FLEET));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "minMw": 40 | "minMw": 400 | thermal G3: minMw (400) is above maxMw (340)
      "maxMw": 340 | "maxMW": 340 | thermal G3: unknown field "maxMW"; did you mean "maxMw"?
      "maxMw": 340, | `` | thermal G3: maxMw is missing
      "linear": 20 | "lienar": 20 | thermal G3: cost: unknown field "lienar"; did you mean "linear"?
      "maxMw": 340 | "maxMw": "340" | thermal G3: maxMw must be a finite number, not the text "340"
      "linear": 20 | "linear": null | thermal G3: cost: linear must be a finite number, not null
      "maxMw": 340 | "maxMw": NaN | thermal G3: maxMw must be a finite number, not NaN
      "maxMw": 340 | "maxMw": 1e999 | thermal G3: maxMw must be a finite number, not Infinity
      "maxMw": 340 | "maxMw": 340, "maxMw": 3 | "maxMw" is given twice
      "id": "G3", | `` | thermal[0]: id is missing
      "id": "G3" | "id": "G\\u001b[2J" | printable characters
      "id": "C1" | "id": "G3" | chp G3: duplicate id, already used by thermal G3
      [[90, 100]] | [[100, 90]] | thermal G3: prohibitedZones[0]: its low edge (100) is above
      [[90, 100]] | [[0, 200], [150, 400]] | thermal G3: prohibitedZones cover every output
      "rampUpMwPerHour": 50 | "rampUpMwPerHour": -5 | thermal G3: rampUpMwPerHour (-5) must not be negative
      "frequency": 0.04 | "frequency": 4e6 | thermal G3: valvePoint: frequency (4000000) gives over 1000
      "expRate": 0.02 | "expRate": 2 | thermal G3: emission: expRate (2) overflows at 40 MW
      [10, 30], [50, 40] | [50, 40], [10, 30] | chp C1: region crosses itself
      "downstream": null | "downstream": "H1" | hydro H1: downstream makes the river a loop: H1, H2, then H1 again
      "downstream": "H2" | "downstream": "G3" | hydro H1: downstream: "G3" is not a hydro plant
      "delayHours": 1.5 | "delayHours": 1.2 | hydro H1: delayHours (1.2) is not a whole number of 30-minute intervals
      [60, 0]] | [60, 0], [10, 30], [5, 5]] | chp C1: region touches itself: region[4] repeats region[1]
      2026-03-29 | +99999-03-29 | must be in the years 1900 to 9999
      "finalVolume": 50 | "finalVolume": 500 | hydro H1: finalVolume (500) is above maxVolume (99)
      "reserveCost": 3 | "reserveCost": -3 | wind W1: reserveCost (-3) must not be negative
      "cutInSpeed": 3 | "cutInSpeed": 16 | wind W1: cutInSpeed (16) must be below ratedSpeed (16)
      "weight": 1 | "weight": 0.5 | solar S1: weibullMixture: the sum of the weights (0.5) must be 1
      "chargeEfficiency": 0.9 | "chargeEfficiency": 90 | storage EV: chargeEfficiency (90) must be from 0.01 to 1
      "capacityMwh": 20, | `` | storage EV: capacityMwh is missing
      [0, 2e-5] | [0] | losses: b[1] has 1 entry, but units has 2
      ["G3", "C1"] | ["G3", "B1"] | losses: units: "B1" is not a unit that makes power
      [7, 8] | [7] | series: windSpeed: W1 has 1 entry, but load has 2
      [7, 8] | [7, -8] | series: windSpeed: W1[1] (-8) must not be below 0
      [300, 310] | [300, null] | series: load[1] must be a finite number, not null
      {"G3": [true | {"G4": [true | series: available: "G4" is not a unit; did you mean "G3"?
      "windSpeed": {"W1": [7, 8]}, | `` | series: windSpeedSd: W1 has a deviation but no windSpeed
      +01:00 | `` | series: start must be a time with its offset
      "emission": 2 | "emission": -2 | objective: emission (-2) must not be negative
      "intervalMinutes": 30 | "intervalMinutes": 0 | intervalMinutes (0) must be from 1 to 10080
      "format": 1 | "format": 2 | format is 2, but this version reads only format 1
      "format": 1, | "format": 1 | line 2, column 15: not valid JSON
      false]}} | false]}}} { | there is more text after the closing }
      """)
  void aFaultIsOneLineNamingTheFileTheUnitAndTheField(String good, String bad, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("fleet.json"), FLEET.replace(good, bad));

    assertThatThrownBy(() -> CaseJson.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(message)
        .hasMessageNotContainingAny("\n", "\u001b");
  }

  @Test
  void deepNestingIsRefusedWithoutOverflowingTheStack() {
    assertThatThrownBy(() -> CaseJson.parse("{\"name\": " + "[".repeat(100_000)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nesting depth");
  }

  @Test
  void aWindFarmNeedsASeriesOrALawToBeSolved() {
    Case system = CaseJson.parse(FLEET).withSeries(Series.ofLoad(300));

    assertThatThrownBy(() -> Problem.of(system))
        .hasMessage("wind W1: it has no weibull, so it needs values in series.windSpeed");
  }

  @Test
  void aRecordKeepsItsOwnCopyOfWhatItWasGiven() {
    List<Double> load = new ArrayList<>(List.of(1.0));
    Map<String, Double> power = new HashMap<>(Map.of("G", 1.0));
    Series series = new Series(null, load, List.of(), Map.of(), Map.of());
    Interval interval = Interval.builder().powerMw(power).build();

    load.clear();
    power.clear();

    assertThat(series.load()).containsExactly(1.0);
    assertThat(interval.powerMw()).containsEntry("G", 1.0);
    assertThatThrownBy(() -> interval.powerMw().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
