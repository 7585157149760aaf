package dev.rampline.app.command.offline;

import dev.rampline.app.bench.Enlarged;
import dev.rampline.app.bench.SolveTiming;
import dev.rampline.app.bench.StreamBenchmark;
import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.Exit;
import dev.rampline.app.print.TextTable;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.internal.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = "Measures the solver, how it scales, and the way through Kafka.",
    footer = {"%nExamples:", "  rampline bench", "  rampline bench deed10 hts --only scale"})
public final class BenchCommand implements Callable<Integer> {
  private static final int FACTOR = 10;
  private static final List<String> SCALED_BY_DEFAULT =
      List.of("deed10", "eld40", "hts", "chp24-day", "uc10");

  /** One table of the benchmark. */
  enum Part {
    SOLVE,
    SCALE,
    STREAM
  }

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      paramLabel = "CASE",
      description =
          "Case, MATPOWER or PGLib-UC files, or built-in names. Default: the built-in cases.")
  private List<String> caseArguments = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "PART",
      description =
          "One of solve, scale or stream. Default: all three, or solve if a CASE is given.")
  private @Nullable Part only;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    List<Case> given = caseArguments.stream().map(BenchCommand::load).toList();
    if (only == null || only == Part.SOLVE) {
      solves(given.isEmpty() ? builtIn(BuiltInCases.names()) : given).print(out);
    }
    if (includes(Part.SCALE, out)) {
      scaling(given.isEmpty() ? builtIn(SCALED_BY_DEFAULT) : given).print(out);
    }
    if (includes(Part.STREAM, out)) {
      StreamBenchmark.run(out);
    }
    return Exit.DONE;
  }

  private boolean includes(Part part, PrintWriter out) {
    boolean all = only == null && caseArguments.isEmpty();
    if (all) {
      out.println();
    }
    return all || only == part;
  }

  private TextTable solves(List<Case> cases) {
    TextTable table = new TextTable();
    table.add(
        "case",
        "units",
        "intervals",
        "median ms",
        "re-plan / cold",
        "objective",
        "gap %",
        "heap MB");
    for (Case system : cases) {
      SolveTiming timing = measure(system);
      double replan = SolveTiming.replanShare(system);
      table.add(
          system.name(),
          Integer.toString(system.units().size()),
          Integer.toString(timing.schedule().intervals().size()),
          TextTable.figure(timing.medianMillis(), 1),
          Double.isNaN(replan) ? "" : TextTable.figure(replan, 2),
          TextTable.figure(timing.schedule().objective(), 2),
          gap(timing),
          TextTable.figure(timing.heapMegabytes(), 0));
    }
    return table;
  }

  private TextTable scaling(List<Case> cases) {
    TextTable table = new TextTable().withTextColumn(1);
    table.add("case", "ten times", "median ms", "time ratio", "objective / 10", "gap %", "heap MB");
    for (Case system : cases) {
      SolveTiming base = measure(system);
      if (system.network() == null) {
        table.add(scaled(base, "the units", measure(Enlarged.units(system, FACTOR))));
      }
      table.add(scaled(base, "the horizon", measure(Enlarged.horizon(system, FACTOR))));
    }
    return table;
  }

  private static List<String> scaled(SolveTiming base, String what, SolveTiming large) {
    double objective = base.schedule().objective();
    // Over the size, so that a rise is worse even where the objective is negative.
    double change = (large.schedule().objective() / FACTOR - objective) / Math.abs(objective);
    return List.of(
        base.schedule().caseName(),
        what,
        TextTable.figure(large.medianMillis(), 0),
        TextTable.figure(large.medianMillis() / base.medianMillis(), 1),
        String.format(Locale.ROOT, "%+.3f%%", 100 * change),
        gap(large),
        TextTable.figure(large.heapMegabytes(), 0));
  }

  private SolveTiming measure(Case system) {
    command.commandLine().getErr().println("measuring " + Words.printable(system.name()));
    return SolveTiming.of(system);
  }

  private static String gap(SolveTiming timing) {
    Double gap = timing.schedule().gapPercent();
    return gap == null ? "none" : TextTable.figure(gap, 3);
  }

  private static List<Case> builtIn(List<String> names) {
    return names.stream().map(BuiltInCases::named).toList();
  }

  private static Case load(String argument) {
    Case system =
        CaseImport.isNeededFor(argument)
            ? CaseImport.read(Path.of(argument), false).system()
            : CaseArgument.load(argument);
    return CaseArgument.problem(argument, system).system();
  }
}
