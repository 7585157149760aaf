package dev.rampline.app.study;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.app.study.output.Chart.Point;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected figures are SciPy's. */
class StatisticsTest {
  @Test
  void pairedTestsLeaveOutSeedsThatFoundNothingFeasible() {
    PairedTests tests =
        PairedTests.of(
            sample(1.1, 2.3, 2.9, NaN, 4.2, 5.0, 6.4), sample(2.0, 3.9, 2.7, 1, 6.9, 8.1, 9.9));

    assertThat(tests.t()).isCloseTo(-1.2724, within(1e-4));
    assertThat(tests.tP()).isCloseTo(0.2380, within(1e-4));
    assertThat(tests.wilcoxonP()).isCloseTo(0.0625, within(1e-9));
  }

  @Test
  void trialsThatAreTooFewOrAllAlikeGiveNoVerdict() {
    assertThat(PairedTests.of(sample(1), sample(2)).wilcoxonP()).isNaN();
    assertThat(PairedTests.of(sample(3, 3), sample(3, 3)).wilcoxonP()).isNaN();
    assertThat(PairedTests.of(sample(3, 3), sample(4, 4)).tP()).isNaN();
  }

  @Test
  void tinyObjectivesAreTestedLikeAnyOthers() {
    assertThat(PairedTests.of(sample(1e-90, 2e-90), sample(4e-90, 7e-90)).tP())
        .isCloseTo(PairedTests.of(sample(1, 2), sample(4, 7)).tP(), within(1e-12));
  }

  @Test
  void sixTrialsAreTheFewestThatCanShowADifference() {
    PairedTests five = PairedTests.of(sample(1, 2, 3, 4, 5), sample(21, 23, 25, 27, 29));
    PairedTests six = PairedTests.of(sample(1, 2, 3, 4, 5, 6), sample(21, 23, 25, 27, 29, 31));

    assertThat(five.hasTooFewPairs()).isTrue();
    assertThat(five.bothFindADifference()).isFalse();
    assertThat(six.hasTooFewPairs()).isFalse();
    assertThat(six.bothFindADifference()).isTrue();
  }

  @Test
  void friedmansLeastPIsThatOfProblemsThatAllAgree() {
    double[] row = {1, 2, 3};

    assertThat(Friedman.leastPValue(2, 3)).isEqualTo(Friedman.of(List.of(row, row)).pValue());
  }

  @Test
  void theMedianOfAnEvenNumberOfTrialsLiesBetweenTheMiddleTwo() {
    assertThat(sample(9, 1, 2, 4).medianCurve()).containsExactly(new Point(50, 3));
    assertThat(sample(1, NaN).medianCurve().get(0).y()).isNaN();
  }

  @Test
  void friedmanCorrectsForTiesAndRanksAFailureLast() {
    Friedman friedman =
        Friedman.of(
            List.of(
                new double[] {1, 2, 3},
                new double[] {1, 3, 2},
                new double[] {2, 2, 9},
                new double[] {5, 7, NaN}));

    assertThat(friedman.meanRanks()).containsExactly(1.125, 2.125, 2.75);
    assertThat(friedman.pValue()).isCloseTo(0.05689, within(1e-5));
  }

  @Test
  void aSampleSummarisesItsFeasibleTrials() {
    Sample sample = sample(4, NaN, 2);

    assertThat(sample.feasibleTrials()).isEqualTo(2);
    assertThat(sample.objectives().getMean()).isEqualTo(3);
    assertThat(sample.medianCurve()).containsExactly(new Point(50, 4));
  }

  private static Sample sample(double... objectives) {
    return new Sample(
        "any",
        Arrays.stream(objectives)
            .mapToObj(v -> new Trial(1, v, 0, List.of(v), List.of(50L)))
            .toList());
  }
}
