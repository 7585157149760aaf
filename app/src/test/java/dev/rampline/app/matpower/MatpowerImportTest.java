package dev.rampline.app.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rampline.app.imports.SourceFile;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Network;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Thermal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatpowerImportTest {
  private static final String TRIANGLE =
      """
      function mpc = triangle
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [
        30 1 90 30 1 5 1 1 0 230 1 1.05 0.95;
        10 3  0  0 0 0 1 1 0 230 1 1.1  0.9;
        20 2 10 -2 0 0 1 1 0 230 1 1.1  0.9;
      ];
      mpc.gen = [
        10 0 0 60 -40 1 100 1 150 10;
        20 0 0 30 -30 1 100 1  80  0;
      ];
      mpc.branch = [
        10 20 0.01 0.1 0.02 0  0 0 0    0 1 -360 360;
        20 30 0.02 0.2 0    70 0 0 0.98 3 1 -360 360;
        10 30 0.01 0.1 0    0  0 0 0    0 1 -360 360;
      ];
      mpc.gencost = [
        2 0 0 3 0.02 12 50;
        2 0 0 2 20 0;
      ];
      """;

  private static final String STEPPED =
      TRIANGLE.replace("2 0 0 2 20 0", "1 0 0 4 0 5 20 205 50 505 70 905");

  @Test
  void readsEveryFieldTheModelHas() {
    MatpowerImport imported = imported(TRIANGLE);

    Case system = imported.system();
    assertThat(system.thermal())
        .containsExactly(
            Thermal.of("G1", 10, 150, new Quadratic(50, 12, 0.02)),
            Thermal.of("G2", 0, 80, new Quadratic(0, 20, 0)));
    Network network = system.network();
    assertThat(network.slackBus()).isEqualTo(10);
    assertThat(network.buses().get(0)).isEqualTo(new Network.Bus(30, 90, 30, 1, 5, 0.95, 1.05));
    assertThat(network.branches())
        .startsWith(
            new Network.Branch("1", 10, 20, 0.01, 0.1, 0.02, 0, 1, 0, null),
            new Network.Branch("2", 20, 30, 0.02, 0.2, 0, 70, 0.98, 3, null));
    assertThat(network.connections()).containsEntry("G1", new Network.Connection(10, -40, 60));
    assertThat(system.series().load()).containsExactly(100.0);
    assertThat(imported.warnings()).isEmpty();
  }

  static Stream<UnaryOperator<String>> spellings() {
    return Stream.of(
        text -> text.replace("\n", "\r\n"),
        text -> text.replace("\n", "\r"),
        text -> text.replace(";\n", " % it's 50% ]; of a note\n"),
        text -> text.replace(";\n  ", "; ").replace("[\n", "[").replace(";\n]", "]"),
        text -> text.replaceAll("(\\d) +(?=[-\\d])", "$1, "),
        text -> text.replace("90 30", "90 ... the load\n30"),
        text -> text.replace("mpc", "grid"),
        text -> text.replace("function mpc = triangle", "mpc = struct();"),
        text -> text.replace("mpc = ", "[baseMVA, bus, gen, branch] = ").replace("mpc.", ""),
        text -> text.replace("360;", "360 71.2 -3.5e-1 0 0;"),
        text -> text.replace(" -360 360", ""),
        text -> text.replace("= 100", "= 2 * (60 - 10)").replace("230", "400/sqrt(3)"),
        text -> text.replace("0.01 0.1", "1E-2 +.1").replace("0.02 0  0", "0.02 Inf 0"),
        text -> text.replace("3 0.02", "4 0 0.02"),
        text -> text.replace("2 0 0 2 20 0", "1 0 0 3 0 0 10 200 30 600"),
        text -> text + "%{\nmpc.baseMVA = 1;\n%}\nend\n",
        text -> text + "return;\nmpc.baseMVA = 1;",
        text -> text + "mpc.bus_name = {\n'St John''s ]; 5%';\n\"B\"\n};\ntitle = 'a, b';");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void theSameDataSpelledAnotherWayGiveTheSameCase(UnaryOperator<String> respell) {
    assertThat(imported(respell.apply(TRIANGLE)).system()).isEqualTo(imported(TRIANGLE).system());
  }

  @Test
  void appliesAFilesOwnConversionOfUnits() {
    MatpowerImport imported =
        imported(
            TRIANGLE
                + """
                [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, ...
                    GS, BS] = idx_bus;
                ohms = mpc.bus(1, BASE_KV)^2 / mpc.baseMVA;
                mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / ohms;
                mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;
                mpc.gen(2, 9) = 75;
                """);

    assertThat(imported.system().network().branches().get(1).x()).isEqualTo(0.2 / 529);
    assertThat(imported.system().network().buses().get(0).loadMvar()).isEqualTo(0.03);
    assertThat(imported.system().thermal().get(1).maxMw()).isEqualTo(75);
    assertThat(imported.warnings()).singleElement().asString().endsWith("line 26, line 27");
  }

  @Test
  void dropsWhatIsOutOfServiceAndKeepsTheNamesOfTheRest() {
    MatpowerImport imported =
        imported(TRIANGLE.replace("100 1 150", "100 0 150").replace("0.98 3 1", "0.98 3 0"));

    Network network = imported.system().network();
    assertThat(imported.system().thermal())
        .containsExactly(Thermal.of("G2", 0, 80, new Quadratic(0, 20, 0)));
    assertThat(network.branches()).extracting(Network.Branch::id).containsExactly("1", "3");
    assertThat(network.slackBus()).isEqualTo(20);
    assertThat(imported.warnings()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -360 360    | -30 30    | dropped angle difference limits: branch 1, branch 2, branch 3
          20 2 10     | 20 4 10   | dropped isolated buses, with their load: bus 20
          60 -40      | Inf -40   | took infinite limits as 1000: G1 QMAX
          2 0 0 3     | 2 900 0 3 | dropped start-up and shut-down costs: G1
          mpc.gencost | mpc.notes | dropped fields: notes
          mpc.gencost | mpc.notes | made loss the objective, for lack of a table: gencost
          """)
  void warnsOfWhatItDrops(String from, String to, String warning) {
    assertThat(imported(TRIANGLE.replace(from, to)).warnings()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 0.02          | 4 1 0.02                 | line 19: generator G1: has a polynomial cost of degree 3
          2 20 0          | 3 20 0                   | line 20: generator G2: has fewer cost parameters
          2 0 0 2 20 0;   | ""                       | gencost has 1 rows, but gen has 2
          10 3  0         | 10 1  0                  | there is no slack bus
          20 2 10 -2      | 20 2 10                  | line 7: this row of mpc.bus has 12 columns
          90 30           | NaN 30                   | line 5: bus 30: PD (column 3) is not a number
          90 30           | 9O 30                    | line 5: expected a blank or a comma
          30 1 90         | 30.5 1 90                | BUS_I (column 1) must be a whole number
          0.02 0.2        | 0 0                      | line 15: branch 2: zero impedance
          150 10          | 150 160                  | line 10: generator G1: minMw (160) is above
          20 0 0 30       | 21 0 0 30                | unit G2: unknown bus 21
          mpc.gen =       | mpc.units =              | mpc.gen is missing
          = 100;          | = input('base');         | line 3: the value of 'input' is not known
          mpc.version =   | system('ls'); x =        | line 2: the statement 'system ...' is code
          mpc.version =   | mpc = loadcase('a'); x = | line 2: the statement 'mpc ...' is code
          mpc.version =   | mpc.dcline = [10 20 1]; x = | the DC line from bus 10 to 20 cannot be
          """)
  void refusesByName(String from, String to, String message) {
    assertThatThrownBy(() -> imported(TRIANGLE.replace(from, to)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileCutOffAnywhereIsReadOrRefusedButNeverCrashes() {
    for (int length = 0; length < TRIANGLE.indexOf("];\nmpc.gencost"); length++) {
      String cut = TRIANGLE.substring(0, length);
      assertThatThrownBy(() -> imported(cut), cut).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void refusesBracketsNestedWithoutEnd() {
    assertThatThrownBy(() -> imported("mpc.bus = " + "[(".repeat(100_000)))
        .hasMessageContaining("nest more than 50 deep");
  }

  @Test
  void aCostThatIsNotConvexIsKeptAsItIs() {
    assertThat(imported(STEPPED.replace("905", "605")).system().thermal().get(1).costAt(60))
        .isEqualTo(555);
  }

  @ParameterizedTest
  @CsvSource({
    "80 0, 0 5 20 205 50 505 80 1105",
    "70 -10, -10 -95 20 205 50 505 70 905",
    "60 30, 30 305 50 505 60 705",
    "60 20, 20 205 50 505 60 705"
  })
  void aPiecewiseLinearCostIsExtendedOrCutToTheUnitsRange(String limits, String points) {
    Thermal unit = imported(STEPPED.replace("80  0", limits)).system().thermal().get(1);

    assertThat(
            unit.costCurve().points().stream()
                .map(point -> (int) point.mw() + " " + (int) point.costPerHour())
                .collect(Collectors.joining(" ")))
        .isEqualTo(points);
  }

  @Test
  void aPiecewiseLinearCostMayBeSplitIntoUnits() {
    assertThat(new MatpowerImport("stepped", STEPPED, true).system().thermal().subList(1, 3))
        .extracting(Thermal::id, Thermal::maxMw, Thermal::cost)
        .containsExactly(
            tuple("G2", 50.0, new Quadratic(5, 10, 0)),
            tuple("G2-2", 30.0, new Quadratic(0, 20, 0)));
  }

  @Test
  void aCostThatIsNotConvexCannotBeSplit() {
    assertThatThrownBy(() -> new MatpowerImport("dented", STEPPED.replace("905", "605"), true))
        .hasMessageContaining("not convex");
  }

  @Test
  void namesTheCaseAfterItsFileInAnyEncoding(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("my grid (2).m");
    Files.writeString(file, "% Zürich\n" + TRIANGLE, StandardCharsets.UTF_16);

    SourceFile source = SourceFile.read(file);
    assertThat(source.caseName()).isEqualTo("my-grid-2");
    assertThat(imported(source.text()).system()).isEqualTo(imported(TRIANGLE).system());
  }

  private static MatpowerImport imported(String text) {
    return new MatpowerImport("triangle", text, false);
  }
}
