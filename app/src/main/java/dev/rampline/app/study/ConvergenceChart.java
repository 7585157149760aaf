package dev.rampline.app.study;

import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * Plots how each algorithm's trials close in on a problem's optimum, against evaluations, since an
 * iteration of one algorithm may be thrice the work of another's.
 */
final class ConvergenceChart {
  /** Curves fall so far in this first share of a run that it would flatten the rest. */
  private static final double OPENING = 0.05;

  private ConvergenceChart() {}

  static Chart of(Comparison comparison) {
    Chart chart =
        Chart.linear(
            comparison.title(),
            "evaluations",
            AxisLabels.objective(comparison.system()) + " (best so far, median of the trials)");
    double width = 0;
    List<Double> toShow = new ArrayList<>(List.of(comparison.referenceObjective()));
    for (Sample sample : comparison.samples()) {
      List<Point> curve = sample.medianCurve();
      chart.add(sample.algorithm(), Style.LINE, curve);
      curve.stream()
          .skip((long) (OPENING * curve.size()))
          .map(Point::y)
          .filter(Double::isFinite)
          .findFirst()
          .ifPresent(toShow::add);
      width = Math.max(width, curve.get(curve.size() - 1).x());
    }
    chart.addLevel(Chart.DEFAULT_SOLVER, comparison.referenceObjective(), width);
    // The curves are of a middling trial, so the paper's best would be no fair level for them.
    Double mean = comparison.claim().mean(comparison.lead().algorithm());
    if (mean != null && comparison.claim().verdict() == Claim.Verdict.HOLDS) {
      chart.addLevel("published mean of " + comparison.lead().algorithm(), mean, width);
      toShow.add(mean);
    }
    toShow.stream().filter(Double::isFinite).max(Double::compare).ifPresent(chart::cutOffAbove);
    return chart;
  }
}
