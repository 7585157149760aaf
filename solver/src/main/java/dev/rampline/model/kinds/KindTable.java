package dev.rampline.model.kinds;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One layer's part for each kind of unit. It cannot be built with a kind missing. */
public final class KindTable<P extends KindPart<?>> {
  private final List<P> parts;
  private final Map<Class<?>, P> byType = new HashMap<>();

  /**
   * Checks the parts against the records that {@link Unit} permits.
   *
   * @param what the name of a part, for the error
   * @throws IllegalStateException unless each kind has exactly one
   */
  public KindTable(String what, List<P> parts) {
    this.parts = List.copyOf(parts);
    for (P part : parts) {
      if (byType.put(part.type(), part) != null) {
        throw new IllegalStateException(part.type().getSimpleName() + " has more than one " + what);
      }
    }
    requireEveryKind(Unit.class, what);
  }

  /** In the order given. */
  public List<P> all() {
    return parts;
  }

  public P of(Unit unit) {
    return requireNonNull(byType.get(unit.getClass()));
  }

  private void requireEveryKind(Class<?> type, String what) {
    if (type.isSealed()) {
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        requireEveryKind(permitted, what);
      }
    } else if (!byType.containsKey(type)) {
      throw new IllegalStateException(type.getSimpleName() + " has no " + what);
    }
  }
}
