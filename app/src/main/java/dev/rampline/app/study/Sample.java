package dev.rampline.app.study;

import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The trials of one algorithm on one problem, in the order of their seeds. */
record Sample(String algorithm, List<Trial> trials) {
  /**
   * One run.
   *
   * @param objective NaN if the run found nothing feasible
   * @param seconds of processor time, which other runs on the machine do not inflate
   */
  record Trial(long seed, double objective, double seconds, List<Double> convergence) {
    /** The calling thread's processor time so far. */
    static double clockSeconds() {
      return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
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

  /** For each iteration the median of the trials' best so far; NaN until half are feasible. */
  List<Double> medianConvergence() {
    return IntStream.range(0, trials.get(0).convergence().size())
        .mapToObj(
            iteration ->
                trials.stream()
                    .map(trial -> trial.convergence().get(iteration))
                    .sorted(Comparator.naturalOrder())
                    .toList()
                    .get((trials.size() - 1) / 2))
        .toList();
  }
}
