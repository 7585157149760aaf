package dev.rampline.app.command;

import dev.rampline.model.BadInputException;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Problem;
import dev.rampline.model.internal.Words;
import java.nio.file.Files;
import java.nio.file.Path;

/** The CASE argument of a command: a file, or the name of a built-in case. */
public final class CaseArgument {
  public static final String DESCRIPTION = "A case file, or a built-in name from 'rampline cases'.";

  private CaseArgument() {}

  /** A file wins over a built-in case of the same name; a folder does not. */
  public static Case load(String argument) {
    Path file = Path.of(argument);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return CaseJson.read(file);
    }
    if (BuiltInCases.names().contains(argument)) {
      return BuiltInCases.named(argument);
    }
    if (!argument.isEmpty() && Files.isDirectory(file)) {
      throw new BadInputException(argument + ": is a folder, not a case file");
    }
    String nearest = Words.nearest(argument.replaceFirst("\\.json$", ""), BuiltInCases.names());
    throw new BadInputException(
        Words.quoted(argument)
            + " is neither a file nor a built-in case; "
            + (nearest == null ? "'rampline cases' lists those" : "did you mean " + nearest + "?"));
  }

  /** The problem of solving {@code system}; a fault is put down to the argument it came from. */
  public static Problem problem(String argument, Case system) {
    try {
      return Problem.of(system);
    } catch (BadInputException error) {
      throw error.within(argument);
    }
  }
}
