package dev.rampline.app.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.TTest;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;

/**
 * Whether two algorithms differ on one problem, judged on the seeds where both were feasible. A
 * figure is NaN where the trials are too few, or too alike, to give it.
 *
 * @param pairs how many such seeds there are
 * @param t Welch's statistic, negative where the first algorithm has the lower mean
 * @param wilcoxonP of the signed-rank test, with the trials paired by seed
 */
record PairedTests(int pairs, double t, double tP, double wilcoxonP) {
  static final double LEVEL = 0.05;

  /** Winning all of n pairs gives a signed-rank p of 2 / 2ⁿ, which is 0.0625 for five. */
  static final int LEAST_PAIRS = 6;

  /** The exact signed-rank test takes 2ⁿ steps. */
  private static final int MOST_PAIRS_FOR_EXACT = 20;

  static PairedTests of(Sample one, Sample other) {
    int[] pairs =
        IntStream.range(0, one.trials().size())
            .filter(i -> one.trials().get(i).isFeasible() && other.trials().get(i).isFeasible())
            .toArray();
    double[] x = Arrays.stream(pairs).mapToDouble(i -> one.trials().get(i).objective()).toArray();
    double[] y = Arrays.stream(pairs).mapToDouble(i -> other.trials().get(i).objective()).toArray();
    if (pairs.length < 2 || Arrays.equals(x, y)) {
      return new PairedTests(pairs.length, Double.NaN, Double.NaN, Double.NaN);
    }
    double wilcoxonP =
        new WilcoxonSignedRankTest()
            .wilcoxonSignedRankTest(x, y, pairs.length <= MOST_PAIRS_FOR_EXACT);
    scaleToOne(x, y);
    double variance = StatUtils.variance(x) + StatUtils.variance(y);
    return variance * variance < Double.MIN_NORMAL
        ? new PairedTests(pairs.length, Double.NaN, Double.NaN, wilcoxonP)
        : new PairedTests(pairs.length, new TTest().t(x, y), new TTest().tTest(x, y), wilcoxonP);
  }

  boolean hasTooFewPairs() {
    return pairs < LEAST_PAIRS;
  }

  boolean bothFindADifference() {
    return tP < LEVEL && wilcoxonP < LEVEL;
  }

  /** Welch's test takes fourth powers, which round to 0 near 1e-90, and scale does not alter it. */
  private static void scaleToOne(double[] x, double[] y) {
    double largest =
        Stream.of(x, y).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    Arrays.setAll(x, i -> Math.scalb(x[i], -Math.getExponent(largest)));
    Arrays.setAll(y, i -> Math.scalb(y[i], -Math.getExponent(largest)));
  }
}
