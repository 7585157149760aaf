package dev.rampline.app;

import dev.rampline.app.command.live.FeedCommand;
import dev.rampline.app.command.live.ServeCommand;
import dev.rampline.app.command.live.SystemsCommand;
import dev.rampline.app.command.live.UnitCommand;
import dev.rampline.app.command.live.WatchCommand;
import dev.rampline.app.command.offline.BenchCommand;
import dev.rampline.app.command.offline.CasesCommand;
import dev.rampline.app.command.offline.CheckCommand;
import dev.rampline.app.command.offline.ImportCommand;
import dev.rampline.app.command.offline.ParetoCommand;
import dev.rampline.app.command.offline.SolveCommand;
import dev.rampline.app.command.offline.StudyCommand;
import dev.rampline.app.command.replay.ReplayCommand;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Results go to stdout; progress, warnings and errors to stderr. */
@Command(
    name = "rampline",
    description = "An event-driven rolling-horizon power dispatcher.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    scope = CommandLine.ScopeType.INHERIT)
public final class Rampline {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ReplayCommand.class,
          ServeCommand.class,
          FeedCommand.class,
          UnitCommand.class,
          WatchCommand.class,
          SystemsCommand.class,
          SolveCommand.class,
          CheckCommand.class,
          CasesCommand.class,
          ImportCommand.class,
          ParetoCommand.class,
          StudyCommand.class,
          BenchCommand.class,
          CompletionCommand.class);

  private Rampline() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, arguments));
  }

  /** Has only the command that the arguments name, if any: setting all up takes a while. */
  static CommandLine commandLine(String... arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream().filter(c -> c.getAnnotation(Command.class).name().equals(first)).toList();
    CommandLine commandLine = new CommandLine(new Rampline());
    (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
    return commandLine.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** Runs one command and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine =
        commandLine(arguments)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler(Errors::reportUsage)
            .setExecutionExceptionHandler((error, command, parsed) -> Errors.report(error, err));
    try {
      return commandLine.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError error) {
      return Errors.report(error, err);
    } finally {
      out.flush();
      err.flush();
    }
  }
}
