package dev.rampline.app.study;

import dev.rampline.app.study.functions.TestFunction;
import dev.rampline.app.study.output.Chart;
import java.util.List;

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
      chart.add(sample.algorithm(), Chart.Style.LINE, sample.medianCurve());
    }
    return chart;
  }
}
