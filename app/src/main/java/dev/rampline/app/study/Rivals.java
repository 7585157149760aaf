package dev.rampline.app.study;

import dev.rampline.app.study.output.Report;
import java.util.List;

/** CSO beside the seven rivals of the 30-bus paper, as in its Tables 6 to 8. Not API. */
public final class Rivals {
  /** The paper has five, which is one too few for Wilcoxon's test. */
  public static final int DEFAULT_TRIALS = PairedTests.LEAST_PAIRS;

  private static final String NAME = "rivals";

  private Rivals() {}

  /** Its files go to a folder of their own. */
  public static void report(Lab lab, Report study) {
    Report report = study.within(NAME);
    List<Entrant> entrants = Entrant.all("cso", "shade", "ga", "pso", "crow", "abc", "fpa", "gpc");
    List<Comparison> cases = lab.compare(NAME, Paper.read("opf30-cso").group("cases"), entrants);
    Results.report(report, "cases", "CSO and its rivals, trials: " + lab.trials(), cases);
    Significance.report(report, cases);
    report.table("ranking", RivalRanking.of(cases));
  }
}
