package dev.rampline.app.study;

import dev.rampline.app.study.output.Report;
import java.util.List;

/** CSO beside the seven rivals of the 30-bus paper, as in its Tables 6 to 8. */
final class Rivals {
  /** The paper has five, which is one too few for Wilcoxon's test. */
  private static final int DEFAULT_TRIALS = PairedTests.LEAST_PAIRS;

  private static final String NAME = "rivals";

  private Rivals() {}

  /** Its files go to a folder of their own. */
  static void report(Paper paper, TrialRunner studyRunner, Report study) {
    TrialRunner runner = studyRunner.withDefaultTrials(DEFAULT_TRIALS);
    Report report = study.within(NAME);
    List<Entrant> entrants = Entrant.all("cso", "shade", "ga", "pso", "crow", "abc", "fpa", "gpc");
    List<Comparison> cases = runner.compare(NAME, paper.group("cases"), entrants);
    Results.report(report, "cases", "CSO and its rivals, trials: " + runner.trials(), cases);
    Significance.report(report, cases);
    report.table("ranking", RivalRanking.of(cases));
  }
}
