package dev.rampline.app;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reference part of docs/commands.md. */
final class CommandsPage {
  private CommandsPage() {}

  static List<CommandSpec> commands() {
    return below(Rampline.commandLine()).toList();
  }

  static List<String> examples(String help) {
    return help.lines()
        .dropWhile(line -> !line.startsWith("Example"))
        .skip(1)
        .takeWhile(line -> line.startsWith("  "))
        .map(String::strip)
        .toList();
  }

  static String markdown() {
    return commands().stream().map(CommandsPage::section).collect(Collectors.joining());
  }

  private static Stream<CommandSpec> below(CommandLine parent) {
    return parent.getSubcommands().values().stream()
        .distinct()
        .flatMap(command -> Stream.concat(Stream.of(command.getCommandSpec()), below(command)));
  }

  private static String section(CommandSpec command) {
    String footer = String.join("\n", command.usageMessage().footer()).formatted();
    String rows =
        Stream.concat(command.positionalParameters().stream(), options(command))
            .map(CommandsPage::row)
            .collect(Collectors.joining());
    return "\n## %s\n\n%s\n\n```sh\n%s\n```\n%s"
        .formatted(
            command.qualifiedName().replaceFirst("rampline ", ""),
            String.join(" ", command.usageMessage().description()).formatted(),
            String.join("\n", examples(footer)),
            rows.isEmpty() ? "" : "\n| argument | meaning |\n| --- | --- |\n" + rows);
  }

  private static Stream<OptionSpec> options(CommandSpec command) {
    return command.options().stream()
        .filter(o -> !o.usageHelp() && !o.versionHelp() && !o.hidden() && !o.inherited());
  }

  private static String row(ArgSpec argument) {
    String value = argument.arity().max() == 0 ? "" : argument.paramLabel();
    String usage =
        argument instanceof OptionSpec option
            ? (option.longestName() + " " + value).strip()
            : value;
    return "| `%s` | %s |\n"
        .formatted(
            usage.replace("|", "\\|"),
            String.join(" ", argument.description()).replace("|", "\\|"));
  }
}
