package dev.rampline.app.imports;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/**
 * The text of a file to import.
 *
 * @param caseName the file's own name, made fit to be a system's id
 */
public record SourceFile(String caseName, String text) {
  private static final int MAX_MEGABYTES = 100;
  private static final int LONGEST_NAME = 64;

  public static SourceFile read(Path file) {
    return new SourceFile(caseName(file), text(file));
  }

  /** No MATLAB script begins with a brace. */
  public boolean isJson() {
    return text.stripLeading().startsWith("{");
  }

  private static String caseName(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    String name = stem.replaceAll("[^\\w-]+", "-").replaceAll("^[-_]+|-+$", "");
    return name.isEmpty() ? "imported" : name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private static String text(Path file) {
    StringBuilder text = new StringBuilder();
    try (Reader reader = TextFile.open(file)) {
      char[] chunk = new char[1 << 16];
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        if (text.append(chunk, 0, count).length() > MAX_MEGABYTES << 20) {
          throw new BadInputException("is larger than " + MAX_MEGABYTES + " MB");
        }
      }
    } catch (IOException error) {
      throw TextFile.unreadable(error);
    }
    if (text.indexOf("\0") >= 0) {
      throw new BadInputException("is not text; write a .mat file out as .m with savecase");
    }
    return text.toString();
  }
}
