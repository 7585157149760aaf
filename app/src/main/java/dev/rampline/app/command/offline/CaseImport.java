package dev.rampline.app.command.offline;

import dev.rampline.app.imports.ImportedCase;
import dev.rampline.app.imports.SourceFile;
import dev.rampline.app.matpower.MatpowerImport;
import dev.rampline.app.pglib.PglibImport;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.JsonText;
import java.io.File;
import java.nio.file.Path;

/** Chooses the reader of another tool's file by what the file holds. */
final class CaseImport {
  private CaseImport() {}

  /** Whether a command's argument names another tool's file, and not a case. */
  static boolean isNeededFor(String argument) {
    return argument.endsWith(".m")
        || (new File(argument).isFile() && JsonText.read(Path.of(argument), PglibImport::fits));
  }

  /**
   * Converts a file, and names the case after it.
   *
   * @throws BadInputException for what cannot be read or represented
   */
  static ImportedCase read(Path file, boolean splitPiecewise) {
    try {
      SourceFile source = SourceFile.read(file);
      if (!source.isJson()) {
        return new MatpowerImport(source.caseName(), source.text(), splitPiecewise);
      }
      if (splitPiecewise) {
        throw new BadInputException("is JSON, but --split-piecewise is for MATPOWER files");
      }
      return new PglibImport(source.caseName(), source.text());
    } catch (BadInputException error) {
      throw error.within(file.toString());
    }
  }
}
