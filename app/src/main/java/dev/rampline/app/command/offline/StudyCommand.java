package dev.rampline.app.command.offline;

import dev.rampline.app.command.Exit;
import dev.rampline.app.command.SearchOptions;
import dev.rampline.app.study.CecStudy;
import dev.rampline.app.study.Study;
import dev.rampline.app.study.TrialRunner;
import dev.rampline.app.study.functions.Cec2017;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "study",
    description = "Reruns a paper and sets its published figures beside ours.",
    footer = {
      "%nExamples:",
      "  rampline study chp-woa",
      "  rampline study hydro-owoa --trials 5",
      "  rampline study cec2017 --data input_data"
    })
public final class StudyCommand implements Callable<Integer> {
  private static final List<String> NAMES =
      Stream.concat(Study.names().stream(), Stream.of(CecStudy.NAME)).toList();

  @Spec private CommandSpec command = CommandSpec.create();
  @Mixin private SearchOptions search = new SearchOptions();

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private @Nullable String name;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "How many seeds each algorithm runs with. Default: 6 to 30, by study.")
  private @Nullable Integer trials;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the CSV files and plots. Default: results/NAME.")
  private @Nullable Path folder;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "For cec2017: your copy of the suite's folder input_data.")
  private @Nullable Path data;

  @Option(
      names = "--paper-budget",
      description =
          "For cec2017: the paper's 30 trials of 10,000 evaluations for each dimension,"
              + " in place of 6 of 1,000.")
  private boolean paperBudget;

  @Override
  public Integer call() {
    if (name == null || !NAMES.contains(name)) {
      String lead =
          name == null
              ? "name a study: "
              : "unknown study " + Words.quoted(name) + "; the known ones are ";
      throw new BadInputException(lead + String.join(", ", NAMES));
    }
    Path out = Objects.requireNonNullElse(folder, Path.of(Report.DEFAULT_FOLDER, name));
    if (name.equals(CecStudy.NAME)) {
      runSuite(out);
    } else {
      runPaper(Study.named(name), out);
    }
    command.commandLine().getErr().println("Wrote the CSV files and plots to " + out);
    return Exit.DONE;
  }

  private void runSuite(Path out) {
    if (data == null) {
      throw new BadInputException(
          "the suite's data are not included; " + Cec2017.WHERE_TO_GET_DATA);
    }
    CecStudy.Effort effort = paperBudget ? CecStudy.Effort.PAPER : CecStudy.Effort.QUICK;
    TrialRunner runner = runner(effort.trials());
    CecStudy study = new CecStudy(data, effort);
    study.run(runner, report(out));
  }

  private void runPaper(Study study, Path out) {
    if (data != null || paperBudget) {
      throw new BadInputException(
          (data != null ? "--data" : "--paper-budget") + " is only for " + CecStudy.NAME);
    }
    study.run(runner(study.defaultTrials()), report(out));
  }

  private TrialRunner runner(int defaultTrials) {
    return new TrialRunner(
        trials,
        defaultTrials,
        search.seed(),
        search.population(),
        search.iterations(),
        command.commandLine().getErr());
  }

  private Report report(Path out) {
    return new Report(command.commandLine().getOut(), out);
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return NAMES.iterator();
    }
  }
}
