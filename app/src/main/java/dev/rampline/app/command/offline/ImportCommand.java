package dev.rampline.app.command.offline;

import dev.rampline.app.command.Exit;
import dev.rampline.app.imports.ImportedCase;
import dev.rampline.model.CaseJson;
import dev.rampline.model.internal.Words;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Prints a MATPOWER or PGLib-UC file as case JSON.",
    footer = {
      "%nExamples:",
      "  rampline import case118.m > case118.json",
      "  rampline import rts_gmlc/2020-07-06.json > july.json"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "A MATPOWER case file, which is read and never run, or PGLib-UC JSON.")
  private Path file;

  @Option(
      names = "--split-piecewise",
      description =
          "Make a unit of each segment of a piecewise-linear MATPOWER cost, in place of a cost curve.")
  private boolean splitPiecewise;

  @Override
  public Integer call() {
    ImportedCase imported = CaseImport.read(file, splitPiecewise);
    imported
        .warnings()
        .forEach(line -> spec.commandLine().getErr().println("warning: " + Words.printable(line)));
    spec.commandLine().getOut().println(CaseJson.write(imported.system()));
    return Exit.DONE;
  }
}
