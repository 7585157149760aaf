package dev.rampline.app.study;

import dev.rampline.app.study.output.Report;
import java.util.Arrays;
import java.util.List;

/** The studies: one for each paper, and one for the test functions. Not API. */
public enum Study {
  CHP_WOA("chp-woa", 30, PaperStudies::heatAndPower),
  HYDRO_OWOA("hydro-owoa", 30, PaperStudies::hydroThermal),
  DEED_JAYA("deed-jaya", 30, PaperStudies::economicEmission),
  OPF30_CSO("opf30-cso", 10, PaperStudies::thirtyBuses),
  OPF57_CODTBO("opf57-codtbo", 6, PaperStudies::fiftySevenBuses),
  FUNCTIONS("functions", 30, FunctionStudy::run);

  private interface Plan {
    void run(Paper paper, TrialRunner runner, Report report);
  }

  private final String id;
  private final int defaultTrials;

  @SuppressWarnings("ImmutableEnumChecker") // Plans are static methods.
  private final Plan plan;

  Study(String id, int defaultTrials, Plan plan) {
    this.id = id;
    this.defaultTrials = defaultTrials;
    this.plan = plan;
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(study -> study.id).toList();
  }

  /** Takes one of {@link #names}. */
  public static Study named(String name) {
    return values()[names().indexOf(name)];
  }

  public int defaultTrials() {
    return defaultTrials;
  }

  public void run(TrialRunner runner, Report report) {
    Paper paper = Paper.read(id);
    report.text(paper.source());
    report.text("Trials: " + runner.trials() + ", from seed " + runner.firstSeed() + ".");
    if (runner.population() != null || runner.iterations() != null) {
      report.text("The population or the iterations are not the paper's.");
    }
    report.text(Claim.Verdict.MEANING);
    plan.run(paper, runner, report);
  }
}
