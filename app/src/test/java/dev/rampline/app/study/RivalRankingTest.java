package dev.rampline.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RivalRankingTest {
  @Test
  void aTieCountsForBothAndAnInfeasibleAlgorithmIsNeverBest() {
    List<double[]> totals =
        List.of(new double[] {1, 2, Double.NaN}, new double[] {5, 5, Double.NaN});

    assertThat(IntStream.range(0, 3).map(algorithm -> RivalRanking.timesBest(totals, algorithm)))
        .containsExactly(2, 1, 0);
  }
}
