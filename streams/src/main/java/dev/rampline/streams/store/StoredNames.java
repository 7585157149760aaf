package dev.rampline.streams.store;

import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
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

  /** Units' states by the name of each piece, then by unit. */
  static Map<String, Map<String, Object>> byPiece(Map<String, UnitState> units) {
    Map<String, Map<String, Object>> byPiece = new HashMap<>();
    units.forEach(
        (unit, state) -> {
          for (Carried<?> piece : state.pieces()) {
            byPiece
                .computeIfAbsent(piece.name(), name -> new HashMap<>())
                .put(unit, state.get(piece));
          }
        });
    return byPiece;
  }

  static Map<String, UnitState> byUnit(Map<String, Map<String, Object>> byPiece) {
    return UnitState.byUnit(byDeclaration(byPiece, Carried.ALL, Carried::name));
  }
}
