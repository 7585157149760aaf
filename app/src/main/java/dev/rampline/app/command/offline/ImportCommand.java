package dev.rampline.app.command.offline;

import dev.rampline.app.command.Exit;
import dev.rampline.app.matpower.MatpowerImport;
import dev.rampline.model.CaseJson;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Prints a MATPOWER case file as case JSON.",
    footer = {"%nExample:", "  rampline import case118.m > case118.json"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE.m", description = "A MATPOWER case file. It is read, never run.")
  private Path file;

  @Option(
      names = "--split-piecewise",
      description = "Make a unit of each segment of a piecewise-linear cost, instead of refusing.")
  private boolean splitPiecewise;

  @Override
  public Integer call() {
    MatpowerImport imported = MatpowerImport.read(file, splitPiecewise);
    imported.warnings().forEach(line -> spec.commandLine().getErr().println("warning: " + line));
    spec.commandLine().getOut().println(CaseJson.write(imported.system()));
    return Exit.DONE;
  }
}
