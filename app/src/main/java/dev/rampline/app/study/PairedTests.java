package dev.rampline.app.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.TTest;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;

/**
 * Whether two algorithms differ on one problem, judged on the seeds where both were feasible. A
 * figure is NaN where the trials are too few, or too alike, to give it.
 *
 * @param t Welch's statistic, negative where the first algorithm has the lower mean
 * @param wilcoxonP of the signed-rank test, with the trials paired by seed
 */
record PairedTests(double t, double tP, double wilcoxonP) {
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
      return new PairedTests(Double.NaN, Double.NaN, Double.NaN);
    }
    double wilcoxonP =
        new WilcoxonSignedRankTest()
            .wilcoxonSignedRankTest(x, y, pairs.length <= MOST_PAIRS_FOR_EXACT);
    double variance = StatUtils.variance(x) + StatUtils.variance(y);
    // Welch's degrees of freedom divide by squared variances, which can round to 0.
    return variance * variance < Double.MIN_NORMAL
        ? new PairedTests(Double.NaN, Double.NaN, wilcoxonP)
        : new PairedTests(new TTest().t(x, y), new TTest().tTest(x, y), wilcoxonP);
  }
}
