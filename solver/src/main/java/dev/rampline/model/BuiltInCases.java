package dev.rampline.model;

import dev.rampline.model.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * The published test systems. To add one, put its file in {@code cases/} and list it in the index.
 */
public final class BuiltInCases {
  private static final List<String> NAMES =
      resource("index.txt").lines().filter(line -> !line.isBlank()).toList();

  private BuiltInCases() {}

  public static List<String> names() {
    return NAMES;
  }

  /**
   * The case of that name.
   *
   * @throws BadInputException if there is none
   */
  public static Case named(String name) {
    if (!NAMES.contains(name)) {
      throw new BadInputException(
          "no built-in case is named " + Words.quoted(name) + Words.hint(name, NAMES));
    }
    return CaseJson.parse(resource(name + ".json"));
  }

  private static String resource(String file) {
    try (InputStream bytes = BuiltInCases.class.getResourceAsStream("cases/" + file)) {
      return new String(Objects.requireNonNull(bytes, file).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
