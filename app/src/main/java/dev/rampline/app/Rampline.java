package dev.rampline.app;

import dev.rampline.model.BadInputException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** The entry point. Results go to stdout; progress, warnings and errors to stderr. */
@Command(
    name = "rampline",
    description = "An event-driven rolling-horizon power dispatcher.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      ReplayCommand.class, ServeCommand.class, FeedCommand.class, WatchCommand.class,
          SystemsCommand.class,
      SolveCommand.class, CheckCommand.class, CasesCommand.class, ImportCommand.class,
          ParetoCommand.class,
      StudyCommand.class, BenchCommand.class
    })
public final class Rampline {
  private Rampline() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, arguments));
  }

  /** Runs one command and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    int exit =
        new CommandLine(new Rampline())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(Rampline::report)
            .execute(arguments);
    out.flush();
    err.flush();
    return exit;
  }

  private static int report(Exception error, CommandLine command, ParseResult parsed) {
    command.getErr().println(error.getMessage() == null ? error.toString() : error.getMessage());
    if (System.getenv("RAMPLINE_DEBUG") != null) {
      error.printStackTrace(command.getErr());
    }
    return error instanceof BadInputException ? Exit.BAD_INPUT : Exit.FAILURE;
  }
}
