package dev.rampline.app.command.offline;

import dev.rampline.app.command.Exit;
import dev.rampline.app.command.SearchOptions;
import dev.rampline.app.study.Lab;
import dev.rampline.app.study.Study;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.Callable;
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
    footer = {"%nExamples:", "  rampline study chp-woa", "  rampline study hydro-owoa --trials 5"})
public final class StudyCommand implements Callable<Integer> {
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

  @Override
  public Integer call() {
    if (name == null) {
      throw new BadInputException("name a study: " + String.join(", ", Study.names()));
    }
    Study study = Study.named(name);
    PrintWriter err = command.commandLine().getErr();
    Lab lab =
        new Lab(
            Objects.requireNonNullElse(trials, study.defaultTrials()),
            search.seed(),
            search.population(),
            search.iterations(),
            err);
    Path out = Objects.requireNonNullElse(folder, Path.of(Report.DEFAULT_FOLDER, name));
    study.run(lab, new Report(command.commandLine().getOut(), out));
    err.println("Wrote the CSV files and plots to " + out);
    return Exit.DONE;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Study.names().iterator();
    }
  }
}
