package dev.rampline.app.study;

import dev.rampline.app.study.output.Chart.Point;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The trials of one algorithm on one problem, in the order of their seeds. */
record Sample(String algorithm, List<Trial> trials) {
  /**
   * One run.
   *
   * @param objective NaN if the run found nothing feasible
   * @param seconds of processor time, which other runs on the machine do not inflate
   * @param convergence the best objective at the start and after each iteration
   * @param evaluations how many points had been scored by each of those times
   */
  record Trial(
      long seed,
      double objective,
      double seconds,
      List<Double> convergence,
      List<Long> evaluations) {
    /** The calling thread's processor time so far. */
    static double clockSeconds() {
      return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    double totalEvaluations() {
      return evaluations.get(evaluations.size() - 1);
    }

    boolean isFeasible() {
      return !Double.isNaN(objective);
    }
  }

  /** Of the feasible trials' objectives; each statistic is NaN if there are none. */
  DescriptiveStatistics objectives() {
    return new DescriptiveStatistics(
        trials.stream().filter(Trial::isFeasible).mapToDouble(Trial::objective).toArray());
  }

  int feasibleTrials() {
    return (int) trials.stream().filter(Trial::isFeasible).count();
  }

  double meanSeconds() {
    return trials.stream().mapToDouble(Trial::seconds).average().orElseThrow();
  }

  double meanEvaluations() {
    return trials.stream().mapToDouble(Trial::totalEvaluations).average().orElseThrow();
  }

  /**
   * For each iteration, the medians of the trials' evaluations and of their best so far. The best
   * is NaN until most trials are feasible.
   */
  List<Point> medianCurve() {
    return IntStream.range(0, trials.get(0).convergence().size())
        .mapToObj(
            step ->
                new Point(
                    median(trial -> trial.evaluations().get(step)),
                    median(trial -> trial.convergence().get(step))))
        .toList();
  }

  /** NaN sorts last, so a trial that has nothing feasible yet counts as the worst. */
  private double median(ToDoubleFunction<Trial> value) {
    double[] sorted = trials.stream().mapToDouble(value).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
