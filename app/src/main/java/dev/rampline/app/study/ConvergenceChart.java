package dev.rampline.app.study;

import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plots how each algorithm's trials close in on a problem's optimum: against evaluations if they
 * were counted, since an iteration of one algorithm may be thrice the work of another's.
 */
final class ConvergenceChart {
  /** Curves fall so far in this first share of a run that it would flatten the rest. */
  private static final double OPENING = 0.05;

  private ConvergenceChart() {}

  static Chart of(Comparison comparison) {
    boolean counted = comparison.samples().stream().allMatch(Sample::countsEvaluations);
    Chart chart =
        Chart.linear(
            comparison.title(),
            counted ? "evaluations" : "iteration",
            AxisLabels.objective(comparison.system()) + " (best so far, median of the trials)");
    double width = 0;
    List<Double> toShow = new ArrayList<>(List.of(comparison.referenceObjective()));
    for (Sample sample : comparison.samples()) {
      List<Double> best = sample.medianConvergence();
      List<Point> curve =
          IntStream.range(0, best.size())
              .mapToObj(i -> new Point(counted ? sample.medianEvaluations(i) : i, best.get(i)))
              .toList();
      chart.add(sample.algorithm(), Style.LINE, curve);
      best.stream()
          .skip((long) (OPENING * best.size()))
          .filter(Double::isFinite)
          .findFirst()
          .ifPresent(toShow::add);
      width = Math.max(width, curve.get(curve.size() - 1).x());
    }
    chart.addLevel(Chart.DEFAULT_SOLVER, comparison.referenceObjective(), width);
    // The curves are of a middling trial, so the paper's best would be no fair level for them.
    Double mean = comparison.claim().mean(comparison.lead().algorithm());
    if (mean != null && comparison.claim().verdict() == Claim.Verdict.HOLDS) {
      chart.addLevel("published mean", mean, width);
      toShow.add(mean);
    }
    toShow.stream().filter(Double::isFinite).max(Double::compare).ifPresent(chart::cutOffAbove);
    return chart;
  }
}
