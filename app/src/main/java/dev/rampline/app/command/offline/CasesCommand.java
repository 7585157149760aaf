package dev.rampline.app.command.offline;

import dev.rampline.app.command.Exit;
import dev.rampline.app.print.TextTable;
import dev.rampline.model.BadInputException;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Series;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "cases",
    description = "Lists the built-in cases, or prints one to start your own from.",
    footer = {
      "%nExamples:",
      "  rampline cases",
      "  rampline cases deed10 > mine.json",
      "  rampline cases --schema > case.schema.json"
    })
public final class CasesCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The case to print as JSON.")
  private @Nullable String name;

  @Option(names = "--schema", description = "Print the JSON Schema of case files, for an editor.")
  private boolean schema;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    if (schema && name != null) {
      throw new BadInputException("give NAME or --schema, not both");
    } else if (schema) {
      out.print(CaseJson.schema());
    } else if (name != null) {
      out.print(CaseJson.write(BuiltInCases.named(name)));
    } else {
      listing().print(out);
    }
    return Exit.DONE;
  }

  private static TextTable listing() {
    TextTable table = new TextTable().withTextColumn(3);
    table.add("name", "units", "intervals", "description");
    for (String listed : BuiltInCases.names()) {
      Case system = BuiltInCases.named(listed);
      Series series = system.series();
      table.add(
          listed,
          Integer.toString(system.units().size()),
          series == null ? "" : Integer.toString(series.length()),
          system.description());
    }
    return table;
  }
}
