package dev.rampline.model;

import dev.rampline.model.internal.Resources;
import dev.rampline.model.internal.Words;
import java.util.List;

/**
 * Published and invented test systems. To add one, put its file in {@code cases/} and list it in
 * the index.
 */
public final class BuiltInCases {
  private static final List<String> NAMES =
      Resources.text(BuiltInCases.class, "cases/index.txt")
          .lines()
          .filter(line -> !line.isBlank())
          .toList();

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
    return CaseJson.parse(Resources.text(BuiltInCases.class, "cases/" + name + ".json"));
  }
}
