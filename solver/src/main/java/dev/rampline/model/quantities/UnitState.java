package dev.rampline.model.quantities;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Some of one unit's {@link Carried} state. What it lacks is as the unit's case has it. */
public final class UnitState {
  public static final UnitState NONE = new UnitState(Map.of());

  /** What a trip alone tells of a unit. */
  public static final UnitState TRIPPED = of(Carried::afterTrip);

  private final Map<Carried<?>, Object> values;

  private UnitState(Map<Carried<?>, Object> values) {
    this.values = Map.copyOf(values);
  }

  /** Of values whose types a schema vouches for; null stands for a piece that is not known. */
  public static UnitState of(Function<Carried<?>, @Nullable Object> valueOf) {
    Map<Carried<?>, Object> values = new HashMap<>();
    for (Carried<?> piece : Carried.ALL) {
      Object value = valueOf.apply(piece);
      if (value != null) {
        values.put(piece, frozen(value));
      }
    }
    return new UnitState(values);
  }

  /** Each unit's state, from each piece's values by unit id. Their types are taken on trust. */
  public static Map<String, UnitState> byUnit(Map<Carried<?>, Map<String, ?>> byPiece) {
    Map<String, UnitState> states = new HashMap<>();
    byPiece.forEach(
        (piece, values) ->
            values.forEach(
                (unit, value) -> states.merge(unit, single(piece, value), UnitState::overlaid)));
    return states;
  }

  /** An immutable copy of states by unit id, without those that say nothing. */
  public static Map<String, UnitState> known(Map<String, UnitState> units) {
    Map<String, UnitState> known = new HashMap<>(units);
    known.values().removeIf(UnitState::isEmpty);
    return Collections.unmodifiableMap(known);
  }

  @SuppressWarnings("unchecked") // Each value was stored under its own piece.
  public <V> @Nullable V get(Carried<V> piece) {
    return (V) values.get(piece);
  }

  public <V> V getOr(Carried<V> piece, V otherwise) {
    return requireNonNullElse(get(piece), otherwise);
  }

  /** The pieces that have a value, in the order of their declarations. */
  public List<Carried<?>> pieces() {
    return Carried.ALL.stream().filter(values::containsKey).toList();
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** A null value changes nothing. */
  public <V> UnitState with(Carried<V> piece, @Nullable V value) {
    return value == null ? this : overlaid(single(piece, value));
  }

  /** The other's values, and this one's where the other has none. */
  public UnitState overlaid(UnitState other) {
    if (isEmpty()) {
      return other;
    }
    Map<Carried<?>, Object> both = new HashMap<>(values);
    both.putAll(other.values);
    return new UnitState(both);
  }

  /** A number, a share of the way to its value in another state; null if either lacks it. */
  public @Nullable Double towards(UnitState other, Carried<Double> piece, double share) {
    Double from = get(piece);
    Double to = other.get(piece);
    return from == null || to == null ? null : from + share * (to - from);
  }

  public UnitState without(Carried<?> unwanted) {
    return of(piece -> piece.equals(unwanted) ? null : get(piece));
  }

  public UnitState only(Collection<Carried<?>> pieces) {
    return of(piece -> pieces.contains(piece) ? get(piece) : null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitState that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return pieces().stream().map(piece -> piece + "=" + get(piece)).toList().toString();
  }

  private static UnitState single(Carried<?> piece, Object value) {
    return new UnitState(Map.of(piece, frozen(value)));
  }

  private static Object frozen(Object value) {
    return value instanceof List<?> list ? List.copyOf(list) : value;
  }
}
