package dev.rampline.app.command.live;

import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.Exit;
import dev.rampline.app.command.KafkaOptions;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.print.TextTable;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.internal.Words;
import dev.rampline.schemas.SystemDefinition;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    name = "systems",
    description = "Lists, adds, replaces and removes the systems of a running service.",
    footer = {
      "%nExamples:",
      "  rampline systems add plant.json --zone Europe/Berlin",
      "  rampline systems remove plant"
    })
public final class SystemsCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Mixin private KafkaOptions kafka = new KafkaOptions();

  @Override
  public Integer call() {
    return list();
  }

  @Command(
      description = "Lists the systems. This is the default.",
      footer = {"%nExample:", "  rampline systems list"})
  int list() {
    Connection connection = kafka.connect();
    Systems topic = new Systems(connection);
    Map<String, SystemDefinition> systems = topic.current();
    for (String id : topic.ids()) {
      if (!systems.containsKey(id)) {
        spec.commandLine()
            .getErr()
            .println(
                "warning: " + Words.quoted(id) + " has only a rejected definition; add it again");
      }
    }
    if (systems.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println("No systems yet. Add one: rampline systems add CASE" + connection.prefixFlag());
      return Exit.DONE;
    }
    TextTable table = new TextTable().withTextColumn(4).withTextColumn(5).withTextColumn(6);
    table.add("system", "units", "interval", "horizon", "clock", "algorithm", "zone");
    for (SystemDefinition definition : systems.values()) {
      Case system = CaseJson.parse(definition.getCaseJson());
      table.add(
          definition.getSystem(),
          String.valueOf(system.units().size()),
          system.intervalMinutes() + " min",
          Words.number(definition.getHorizonHours()) + " h",
          definition.getClock().name().toLowerCase(Locale.ROOT),
          definition.getAlgorithm(),
          definition.getZone());
    }
    table.print(out());
    return Exit.DONE;
  }

  @Command(
      aliases = "replace",
      description = "Adds a system, or replaces it. Units that remain keep their state.",
      footer = {"%nExample:", "  rampline systems add deed10 --system north --clock event"})
  int add(
      @Parameters(paramLabel = "CASE", description = CaseArgument.DESCRIPTION) String caseArgument,
      @Option(
              names = "--system",
              paramLabel = "ID",
              description = "The system's id. Default: the case's name.")
          @Nullable String id,
      @Mixin SystemOptions options) {
    SystemDefinition definition = options.definition(caseArgument, id);
    Systems systems = new Systems(kafka.connect());
    String verb = systems.ids().contains(definition.getSystem()) ? "Replaced " : "Added ";
    systems.put(List.of(definition));
    out().println(verb + Words.printable(definition.getSystem()));
    return Exit.DONE;
  }

  @Command(
      description = "Stops dispatching a system and forgets its state.",
      footer = {"%nExample:", "  rampline systems remove north"})
  int remove(@Parameters(paramLabel = "ID", description = "The system's id.") String id) {
    Systems systems = new Systems(kafka.connect());
    Set<String> known = systems.ids();
    if (!known.contains(id)) {
      throw new BadInputException(
          Words.printable("no system " + Words.quoted(id) + Words.hint(id, known)));
    }
    systems.remove(id);
    out().println("Removed " + Words.printable(id));
    return Exit.DONE;
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
