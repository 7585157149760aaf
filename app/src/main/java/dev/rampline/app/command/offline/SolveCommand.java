package dev.rampline.app.command.offline;

import dev.rampline.app.bench.WarmUp;
import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.Exit;
import dev.rampline.app.command.SolverOptions;
import dev.rampline.app.print.ShortfallAmount;
import dev.rampline.app.print.TextTable;
import dev.rampline.app.print.TotalsTable;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.Shortfall;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.internal.PowerScale;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.SystemSize;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = "Finds the best schedule for a case's series, without Kafka.",
    footer = {
      "%nExamples:",
      "  rampline solve hts",
      "  rampline solve deed10 --weights cost=1,emission=4 --json > schedule.json",
      "%nExits with 3 if the schedule has a shortfall."
    })
public final class SolveCommand implements Callable<Integer> {
  private static final int MAX_REPEAT = 100_000;
  private static final double MAX_SECONDS = 86_400;
  private static final int SHORTFALLS_SHOWN = 50;

  @Spec private CommandSpec command = CommandSpec.create();
  @Mixin private SolverOptions solverOptions = new SolverOptions();

  @Parameters(paramLabel = "CASE", description = CaseArgument.DESCRIPTION)
  private String caseArgument = "";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Keep improving for this long, on all cores.")
  private @Nullable Double seconds;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Warm up, solve N times from scratch and report the median time.")
  private int repeat = 1;

  @Option(names = "--json", description = "Print the whole schedule as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Problem problem =
        CaseArgument.problem(caseArgument, solverOptions.weighted(CaseArgument.load(caseArgument)));
    Schedule schedule = solve(problem, options());
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.print(ScheduleJson.write(schedule));
    } else {
      print(problem, schedule, out);
    }
    schedule
        .warnings()
        .forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
    return schedule.status() == Schedule.Status.FEASIBLE ? Exit.DONE : Exit.SHORTFALL;
  }

  private SolveOptions options() {
    if (repeat < 1 || repeat > MAX_REPEAT) {
      throw new BadInputException("--repeat (" + repeat + ") must be from 1 to " + MAX_REPEAT);
    }
    if (seconds == null) {
      return solverOptions.solveOptions();
    }
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new BadInputException(
          "--time-limit (" + Words.number(seconds) + ") must be above 0 seconds and at most a day");
    }
    return solverOptions.solveOptions().withTimeLimit(Duration.ofNanos(Math.round(seconds * 1e9)));
  }

  private Schedule solve(Problem problem, SolveOptions options) {
    Solver solver = solverOptions.solver();
    Schedule first = solver.solve(problem, options);
    if (repeat == 1) {
      return first;
    }
    WarmUp.by(() -> solver.solve(problem, options));
    double[] millis = new double[repeat];
    Arrays.setAll(millis, run -> solver.solve(problem, options).solveMillis());
    Arrays.sort(millis);
    return first.withSolveMillis((millis[(repeat - 1) / 2] + millis[repeat / 2]) / 2);
  }

  private void print(Problem problem, Schedule schedule, PrintWriter out) {
    ScheduleTable.print(problem, schedule, out);
    out.println();
    // A solver that seeks a compromise chooses its own weights.
    Case system = problem.system().withObjective(schedule.weights());
    Problem weighted = Problem.of(system);
    TextTable totals =
        TotalsTable.of(
            weighted,
            schedule.intervals(),
            Evaluator.evaluate(weighted, schedule.intervals()),
            schedule.budgets());
    Double bound = schedule.lowerBound();
    Double gap = schedule.gapPercent();
    if (bound != null && gap != null) {
      totals.add(
          "lower bound", TotalsTable.precise(bound), "gap " + TextTable.figure(gap, 3) + "%");
    }
    totals.add(
        "solve time",
        TextTable.figure(schedule.solveMillis(), 2),
        repeat == 1 ? "ms" : "ms, median of " + repeat);
    totals.add("status", schedule.status().name());
    totals.print(out);
    if (!schedule.shortfalls().isEmpty()) {
      out.println();
      printShortfalls(schedule.shortfalls(), system, out);
    }
  }

  private static void printShortfalls(List<Shortfall> shortfalls, Case system, PrintWriter out) {
    PowerScale scale = PowerScale.of(SystemSize.of(system).mw());
    TextTable table = new TextTable(Set.of(0, 1, 2, 4));
    table.add("interval", "unit", "shortfall", "amount");
    for (Shortfall shortfall :
        shortfalls.subList(0, Math.min(SHORTFALLS_SHOWN, shortfalls.size()))) {
      List<String> amount = ShortfallAmount.cells(shortfall, system, scale);
      table.add(
          Integer.toString(shortfall.interval()),
          Objects.requireNonNullElse(shortfall.unit(), ""),
          shortfall.what(),
          amount.get(0),
          amount.get(1));
    }
    table.print(out);
    if (shortfalls.size() > SHORTFALLS_SHOWN) {
      out.println("and " + (shortfalls.size() - SHORTFALLS_SHOWN) + " more; --json lists them all");
    }
  }
}
