package dev.rampline.streams.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the declarations that stored values go by. */
final class StoredNames {
  private StoredNames() {}

  /**
   * The same values, each under the declaration of its name.
   *
   * @throws IllegalStateException if a name is not declared, rather than lose its value
   */
  static <D, V> Map<D, V> byDeclaration(
      Map<String, ? extends V> byName, List<D> declared, Function<D, String> nameOf) {
    Map<D, V> found = new HashMap<>();
    byName.forEach(
        (name, value) ->
            found.put(
                declared.stream()
                    .filter(each -> nameOf.apply(each).equals(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                "the stored state holds "
                                    + name
                                    + ", which this release of Rampline does not know")),
                value));
    return found;
  }
}
