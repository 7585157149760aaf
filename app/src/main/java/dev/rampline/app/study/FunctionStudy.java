package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.figure;
import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;
import static dev.rampline.heuristics.search.Whales.Draw.PER_WHALE;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.app.study.TrialRunner.Experiment;
import dev.rampline.app.study.functions.TestFunction;
import dev.rampline.app.study.output.Cell;
import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import dev.rampline.heuristics.Heuristic;
import dev.rampline.heuristics.search.OppositionalWhales;
import dev.rampline.heuristics.search.Optimizer;
import dev.rampline.heuristics.search.Search;
import dev.rampline.heuristics.search.SearchBudget;
import dev.rampline.heuristics.search.Whales;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The two whale algorithms on the 29 test functions, as in section 5.1 of the hydro paper. */
final class FunctionStudy {
  private static final int ITERATIONS = 500;

  private FunctionStudy() {}

  static void run(Paper paper, TrialRunner runner, Report report) {
    List<Claim> claims = paper.group("means");
    List<TestFunction> functions = TestFunction.all();
    List<List<Experiment>> experiments = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      experiments.add(experiments(runner, claims.get(i), functions.get(i)));
    }
    List<List<Sample>> samples = runner.sample("functions", experiments);

    ResultTable summary = summaryTable();
    ResultTable trials = Results.trialsTable();
    Map<String, List<Sample>> samplesByProblem = new LinkedHashMap<>();
    for (int i = 0; i < claims.size(); i++) {
      String title = claims.get(i).label() + " " + functions.get(i).name();
      for (Sample sample : samples.get(i)) {
        addRow(summary, title, claims.get(i), functions.get(i), sample);
      }
      Results.addTrials(trials, title, samples.get(i));
      report.chart(title, FunctionChart.of(title, functions.get(i), samples.get(i)));
      samplesByProblem.put(title, samples.get(i));
    }
    report.table("functions", summary);
    Results.notes(report, claims);
    report.file("functions trials", trials);
    Significance.report(report, samplesByProblem);
  }

  private static List<Experiment> experiments(
      TrialRunner runner, Claim claim, TestFunction function) {
    Heuristic sized = runner.heuristic(Entrant.named("owoa").withBudget(null, ITERATIONS), claim);
    SearchBudget budget = new SearchBudget(sized.population(), sized.iterations());
    return List.of(
        new Experiment(
            "owoa", seed -> trial(new OppositionalWhales(PER_WHALE), budget, function, seed)),
        new Experiment("woa", seed -> trial(new Whales(PER_WHALE), budget, function, seed)));
  }

  private static Trial trial(
      Optimizer optimizer, SearchBudget budget, TestFunction function, long seed) {
    double start = Trial.clockSeconds();
    Search search = new Search(function.landscape(seed), budget, seed, () -> false, new double[0]);
    optimizer.minimise(search);
    return new Trial(
        seed,
        search.bestFitness(),
        Trial.clockSeconds() - start,
        search.convergence(),
        search.evaluations());
  }

  private static ResultTable summaryTable() {
    return new ResultTable(
        "The test functions",
        "function",
        "minimum",
        "algorithm",
        "published mean",
        "verdict",
        "best",
        "mean",
        "worst",
        "deviation",
        "CPU s",
        "evaluations");
  }

  private static void addRow(
      ResultTable table, String title, Claim claim, TestFunction function, Sample sample) {
    DescriptiveStatistics values = sample.objectives();
    table.add(
        text(title),
        figure(function.minimum()),
        text(sample.algorithm()),
        figure(claim.figures().get(sample.algorithm())),
        text(claim.verdict().words),
        figure(values.getMin()),
        figure(values.getMean()),
        figure(values.getMax()),
        rough(values.getStandardDeviation()),
        rough(sample.meanSeconds()),
        Cell.whole(sample.meanEvaluations()));
  }
}
