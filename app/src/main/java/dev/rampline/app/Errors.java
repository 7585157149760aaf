package dev.rampline.app;

import dev.rampline.app.command.Exit;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stops a command into a line on stderr and an exit code. */
final class Errors {
  private Errors() {}

  /** A wrong argument: the fault, then where to look. */
  static int reportUsage(ParameterException error, String[] arguments) {
    CommandLine command = error.getCommandLine();
    String fault =
        error instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()
            ? unknown(unmatched, command)
            : error.getMessage();
    command.getErr().println(Words.printable(String.valueOf(fault)));
    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  static int report(Throwable error, PrintWriter err) {
    if (error instanceof OutOfMemoryError) {
      err.println("out of memory; allow more, for example with JAVA_OPTS=-Xmx4g");
    } else {
      err.println(
          Words.printable(Objects.requireNonNullElse(error.getMessage(), error.toString())));
    }
    if (System.getenv("RAMPLINE_DEBUG") != null) {
      error.printStackTrace(err);
    }
    return error instanceof BadInputException || error instanceof InvalidPathException
        ? Exit.BAD_INPUT
        : Exit.FAILURE;
  }

  private static String unknown(UnmatchedArgumentException error, CommandLine command) {
    String argument = error.getUnmatched().get(0);
    if (error.isUnknownOption()) {
      String name = argument.split("=", 2)[0];
      String nearest = Words.nearest(name, command.getCommandSpec().optionsMap().keySet());
      return "unknown option "
          + Words.quoted(name)
          + (nearest == null ? "" : "; did you mean " + nearest + "?");
    }
    Set<String> commands = command.getSubcommands().keySet();
    return (commands.isEmpty() ? "unexpected argument " : "unknown command ")
        + Words.quoted(argument)
        + Words.hint(argument, commands);
  }
}
