package dev.rampline.app.study;

import dev.rampline.app.study.functions.TestFunction;
import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import java.util.List;
import java.util.stream.IntStream;

/** Plots how each algorithm's trials close in on a test function's least value. */
final class FunctionChart {
  private static final String X_LABEL = "evaluations";
  private static final String Y_LABEL = "value, no unit (best so far, median of the trials)";

  private FunctionChart() {}

  static Chart of(String title, TestFunction function, List<Sample> samples) {
    Chart chart =
        function.minimum() == 0
            ? Chart.logarithmic(title, X_LABEL, Y_LABEL)
            : Chart.linear(title, X_LABEL, Y_LABEL);
    for (Sample sample : samples) {
      List<Double> best = sample.medianConvergence();
      chart.add(
          sample.algorithm(),
          Chart.Style.LINE,
          IntStream.range(0, best.size())
              .mapToObj(i -> new Point(sample.medianEvaluations(i), best.get(i)))
              .toList());
    }
    return chart;
  }
}
