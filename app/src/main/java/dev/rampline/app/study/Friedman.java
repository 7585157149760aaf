package dev.rampline.app.study;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.ranking.NaNStrategy;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/**
 * Friedman's test that some algorithms rank better than others over many problems. Hipparchus lacks
 * it, so it is put together from that library's ranking and gamma function.
 *
 * @param meanRanks by algorithm; 1 is best
 */
record Friedman(List<Double> meanRanks, double pValue) {
  /** Each row has one problem's results, by algorithm. Lower is better, and NaN is worst. */
  static Friedman of(List<double[]> rows) {
    NaturalRanking ranking = new NaturalRanking(NaNStrategy.MAXIMAL, TiesStrategy.AVERAGE);
    int algorithms = rows.get(0).length;
    double middle = (algorithms + 1) / 2.0;
    double[] offsetSums = new double[algorithms];
    double squaredOffsets = 0;
    for (double[] row : rows) {
      double[] ranks = ranking.rank(row);
      for (int j = 0; j < algorithms; j++) {
        offsetSums[j] += ranks[j] - middle;
        squaredOffsets += (ranks[j] - middle) * (ranks[j] - middle);
      }
    }
    // Dividing by the ranks' own spread corrects for ties.
    double between = Arrays.stream(offsetSums).map(sum -> sum * sum).sum();
    double statistic = squaredOffsets == 0 ? 0 : (algorithms - 1) * between / squaredOffsets;
    return new Friedman(
        Arrays.stream(offsetSums).mapToObj(sum -> middle + sum / rows.size()).toList(),
        pValue(statistic, algorithms));
  }

  /** The p if every problem ranked the algorithms alike. */
  static double leastPValue(int problems, int algorithms) {
    return pValue(problems * (algorithms - 1.0), algorithms);
  }

  private static double pValue(double statistic, int algorithms) {
    // The upper tail of χ², which one less the lower tail would round to 0.
    return Gamma.regularizedGammaQ((algorithms - 1) / 2.0, statistic / 2);
  }
}
