package dev.rampline.app.study.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cec2017Test {
  private static final int DIMENSION = 20;

  private Path folder = Path.of("");

  @BeforeEach
  void inventData(@TempDir Path empty) throws IOException {
    folder = empty;
    InventedCecData.write(folder, DIMENSION);
  }

  @Test
  void everyFunctionButLevysIsLeastAtItsShift() {
    List<TestFunction> functions = Cec2017.read(folder, DIMENSION);

    assertThat(functions).hasSize(29).noneMatch(function -> function.name().equals("F2"));
    for (TestFunction function : functions) {
      double[] least = filled(InventedCecData.shift(0) + (function.name().equals("F9") ? 1 : 0));
      assertThat(function.formula().applyAsDouble(least))
          .as(function.name())
          .isCloseTo(0, within(1e-9));
      assertThat(function.formula().applyAsDouble(filled(97.3)))
          .as(function.name())
          .isGreaterThan(1);
    }
  }

  /**
   * A step in one variable, which the matrix moves down one place before a hybrid reverses them.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 2, 4", // the cigar's long axis
    "1, 0, 2, 4e6",
    "3, 2, 2, 24", // 2² + (0.5·2·2)² + (0.5·2·2)⁴
    "5, 7, 19.53125, 1", // scaled to Rastrigin's nearest dip
    "7, 3, -5, 1",
    "11, 0, 2, 6", // first of Zakharov's group
    "12, 8, 3, 9", // first of the cigar's group
    "18, 4, 3, 9e6" // first of the discus's group
  })
  void aStepFromTheShiftCostsWhatTheFormulaSays(
      int number, int variable, double step, double error) {
    double[] x = filled(InventedCecData.shift(0));
    x[variable] += step;

    assertThat(error(number, x)).isCloseTo(error, within(1e-6));
  }

  @Test
  void eachBasinOfACompositionLiesAHundredAboveTheLast() {
    for (int part = 0; part < 6; part++) {
      assertThat(error(28, filled(InventedCecData.shift(part))))
          .isCloseTo(100 * part, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M_4_D20.txt | 1 0 | line 1 has 2 numbers, not 20",
        "M_4_D20.txt | '' | line 1 is missing; the file is cut short",
        "shift_data_9.txt | 1 2 3 | line 1 has 3 numbers, and needs at least 20",
        "shift_data_9.txt | <html> | line 1 has \"<html>\", not a number from -100 to 100",
        "shift_data_9.txt | NaN | line 1 has \"NaN\", not a number from -100 to 100",
        "shift_data_9.txt | 1e300 | line 1 has \"1e300\", not a number from -100 to 100",
        "shuffle_data_11_D20.txt | 1 1 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20"
            + " | numbers 1 to 20 must hold each of 1 to 20 once"
      })
  void aDamagedFileIsNamedWithItsFault(String name, String content, String fault)
      throws IOException {
    Files.writeString(folder.resolve(name), content);

    assertThatThrownBy(() -> Cec2017.read(folder, DIMENSION))
        .isInstanceOf(BadInputException.class)
        .hasMessage(folder.resolve(name) + ": " + fault);
  }

  private double error(int number, double[] x) {
    return CecRecipes.recipe(number)
        .build(new CecFiles(folder, number, DIMENSION), 0)
        .applyAsDouble(x);
  }

  private static double[] filled(double value) {
    double[] x = new double[DIMENSION];
    Arrays.fill(x, value);
    return x;
  }
}
