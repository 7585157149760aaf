package dev.rampline.app.study.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestFunctionTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0",
    "2, 0",
    "3, 0",
    "4, 0",
    "5, 1",
    "6, -0.5",
    "7, 0",
    "8, 420.9687",
    "9, 0",
    "10, 0",
    "11, 0",
    "12, -1",
    "13, 1",
    "14, -31.97833",
    "15, 0.192833 0.190836 0.123117 0.135766",
    "16, 0.089842 -0.712656",
    "17, 3.141593 2.275",
    "18, 0 -1",
    "19, 0.114614 0.555649 0.852547",
    "20, 0.20169 0.150011 0.476874 0.275332 0.311652 0.6573",
    "21, 4.00004 4.00013",
    "22, 4.00057 4.00069 3.99949 3.99961",
    "23, 4.00075 4.00059 3.99966 3.99951"
  })
  void hasItsStatedMinimumAtTheKnownPoint(int number, String repeated) {
    TestFunction function = TestFunction.all().get(number - 1);

    assertThat(valueAt(function, repeated)).isCloseTo(function.minimum(), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 120",
    "2, -1, 31",
    "3, 1, 9455",
    "4, 1 -7, 7",
    "5, 0, 29",
    "6, 0.5, 30",
    "7, 1, 465",
    "9, 0.5, 607.5",
    "10, 1, 3.625385",
    "12, 11, 3028.274334",
    "13, 6, 3075",
    "18, 0, 600"
  })
  void hasTheRightValueAwayFromItsMinimum(int number, String repeated, double expected) {
    assertThat(valueAt(TestFunction.all().get(number - 1), repeated))
        .isCloseTo(expected, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aCompositeIsAHundredHigherAtEachPartsOptimum(int number) {
    Composite composite = Composite.numbered(number, 30);

    for (int part = 0; part < 10; part++) {
      assertThat(composite.applyAsDouble(composite.optimum(part)))
          .isCloseTo(100 * part, within(1e-6));
    }
  }

  @Test
  void weierstrassAgreesWithItsSeries() {
    double series =
        IntStream.rangeClosed(0, 20)
            .mapToDouble(
                k -> Math.pow(0.5, k) * (Math.cos(2 * Math.PI * Math.pow(3, k) * 0.637) + 1))
            .sum();

    assertThat(Scalable.weierstrass(new double[] {0.137})).isCloseTo(series, within(1e-8));
  }

  private static double valueAt(TestFunction function, String repeated) {
    String[] pattern = repeated.split(" ", -1);
    double[] x = new double[function.dimension()];
    Arrays.setAll(x, j -> Double.parseDouble(pattern[j % pattern.length]));
    return function.formula().applyAsDouble(x);
  }
}
