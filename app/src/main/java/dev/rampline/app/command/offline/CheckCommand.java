package dev.rampline.app.command.offline;

import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.Exit;
import dev.rampline.app.print.TotalsTable;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.SystemSize;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Recomputes a schedule's totals and lists every limit it breaks.",
    footer = {
      "%nExample:",
      "  rampline solve hts --json > schedule.json",
      "  rampline check hts schedule.json",
      "%nExits with 3 if a limit is broken, demand is unmet or a total is misreported."
    })
public final class CheckCommand implements Callable<Integer> {
  private static final double TOTAL_TOLERANCE = 1e-6;

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "CASE", description = CaseArgument.DESCRIPTION)
  private String caseArgument = "";

  @Parameters(
      index = "1",
      paramLabel = "SCHEDULE",
      description = "A schedule in JSON, from 'solve --json' or any other tool.")
  private Path scheduleFile = Path.of("");

  @Override
  public Integer call() {
    Case given = CaseArgument.load(caseArgument);
    Schedule schedule = ScheduleJson.read(scheduleFile, given.objective());
    Problem problem = CaseArgument.problem(caseArgument, given.withObjective(schedule.weights()));
    Evaluation evaluation = evaluate(problem, schedule);
    List<String> findings = new ArrayList<>(unknownUnits(given, schedule));
    evaluation.violations().forEach(violation -> findings.add(violation.describe()));
    findings.addAll(misreports(schedule, evaluation, SystemSize.of(given)));

    Map<String, Budget.Use> uses = BudgetRules.uses(problem, schedule.intervals());
    findings.addAll(misreportedBudgets(schedule, uses, SystemSize.of(given)));

    PrintWriter out = command.commandLine().getOut();
    TotalsTable.of(problem, schedule.intervals(), evaluation, uses).print(out);
    out.println();
    findings.forEach(out::println);
    out.println(
        findings.isEmpty()
            ? "Every limit holds."
            : findings.size() + (findings.size() == 1 ? " problem." : " problems."));
    evaluation
        .warnings()
        .forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
    return findings.isEmpty() ? Exit.DONE : Exit.SHORTFALL;
  }

  private Evaluation evaluate(Problem problem, Schedule schedule) {
    try {
      return Evaluator.evaluate(problem, schedule.intervals());
    } catch (BadInputException error) {
      throw error.within(scheduleFile.toString());
    }
  }

  private static List<String> unknownUnits(Case system, Schedule schedule) {
    Set<String> ids = new LinkedHashSet<>();
    schedule.intervals().forEach(interval -> ids.addAll(interval.powerMw().keySet()));
    system.units().forEach(unit -> ids.remove(unit.id()));
    return ids.stream()
        .map(id -> "powerMw names " + Words.quoted(id) + ", which is not a unit of the case")
        .toList();
  }

  private static List<String> misreports(Schedule schedule, Evaluation truth, SystemSize size) {
    List<String> findings = new ArrayList<>();
    compare("objective", schedule.objective(), truth.objective(), size, findings);
    compare("cost", schedule.cost(), truth.cost(), size, findings);
    compare("emission", schedule.emission(), truth.emission(), size, findings);
    Double bound = schedule.lowerBound();
    if (bound != null && bound - truth.objective() > tolerance(truth.objective(), size)) {
      findings.add("lowerBound (" + Words.number(bound) + ") is above the objective");
    }
    return findings;
  }

  private static List<String> misreportedBudgets(
      Schedule schedule, Map<String, Budget.Use> truth, SystemSize size) {
    List<String> findings = new ArrayList<>();
    truth.forEach(
        (id, real) ->
            compare(
                "the use of budget " + Words.printable(id),
                schedule.budgets().getOrDefault(id, real).used(),
                real.used(),
                size,
                findings));
    return findings;
  }

  /** A total that the file left out is NaN, and so is never found wrong. */
  private static void compare(
      String total, double reported, double real, SystemSize size, List<String> findings) {
    if (Math.abs(reported - real) > tolerance(real, size)) {
      findings.add(
          total + " is reported as " + Words.number(reported) + " but is " + Words.number(real));
    }
  }

  /**
   * A total near 0 may be what is left of larger terms, so it counts as 1, or less if all is small.
   */
  private static double tolerance(double total, SystemSize size) {
    return TOTAL_TOLERANCE * Math.max(Math.min(1, size.mw()), Math.abs(total));
  }
}
