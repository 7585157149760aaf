package dev.rampline.app.command.offline;

import dev.rampline.app.command.AlgorithmOption;
import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.Exit;
import dev.rampline.app.command.SearchOptions;
import dev.rampline.app.study.Fronts;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.solvers.ParetoFront;
import dev.rampline.solvers.Solvers;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "pareto",
    description = "Traces a case's cost-emission front and marks its best compromise.",
    footer = {
      "%nExamples:",
      "  rampline pareto deed10",
      "  rampline pareto eed10 --algorithm chaotic-jaya --points 41",
      "%nExits with 3 if no schedule without a shortfall is found."
    })
public final class ParetoCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();
  @Mixin private AlgorithmOption algorithm = new AlgorithmOption();
  @Mixin private SearchOptions search = new SearchOptions();

  @Parameters(paramLabel = "CASE", description = CaseArgument.DESCRIPTION)
  private String caseArgument = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many weightings to solve for. Default: ${DEFAULT-VALUE}.")
  private int points = ParetoFront.DEFAULT_SOLVES;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write pareto-CASE.csv and .svg. Default: ${DEFAULT-VALUE}.")
  private Path folder = Path.of(Report.DEFAULT_FOLDER);

  @Override
  public Integer call() {
    Case system = CaseArgument.load(caseArgument);
    Problem problem = CaseArgument.problem(caseArgument, system);
    Solver solver = Solvers.named(algorithm.name(), search.population(), search.iterations());
    Report report = new Report(command.commandLine().getOut(), folder);
    ParetoFront front =
        ParetoFront.trace(solver, problem, SolveOptions.DEFAULT.withSeed(search.seed()), points);
    String name = "pareto " + system.name();
    report.table(name, Fronts.table(system, front));
    report.chart(name, Fronts.chart(system, algorithm.name(), front));

    PrintWriter err = command.commandLine().getErr();
    err.println("Wrote " + folder.resolve(Report.fileName(name)) + ".csv and .svg");
    Schedule compromise = front.compromise();
    compromise.warnings().forEach(warning -> err.println("warning: " + warning));
    if (compromise.status() != Schedule.Status.FEASIBLE) {
      return Exit.SHORTFALL;
    }
    if (front.points().size() == 1) {
      err.println("The cheapest schedule found is also the cleanest, so the front is one point.");
    }
    return Exit.DONE;
  }
}
