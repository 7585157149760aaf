package dev.rampline.model.kinds;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Input;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A case's units, by kind. Those of one kind keep the order they were given in. */
public final class Units {
  private final Map<Class<?>, List<Unit>> byType = new HashMap<>();
  private final Map<String, Unit> byId = new HashMap<>();
  private final List<Unit> all;
  private final List<Unit> makingPower;

  public Units(List<? extends Unit> units) {
    for (Unit unit : units) {
      byType.computeIfAbsent(unit.getClass(), type -> new ArrayList<>()).add(unit);
      byId.put(unit.id(), unit);
    }
    byType.replaceAll((type, ofType) -> List.copyOf(ofType));
    makingPower = ofKinds(UnitKind::makesPower);
    all =
        Stream.concat(makingPower.stream(), ofKinds(kind -> !kind.makesPower()).stream()).toList();
  }

  /** The units that make power, then the others. */
  public List<Unit> all() {
    return all;
  }

  public List<Unit> makingPower() {
    return makingPower;
  }

  public @Nullable Unit find(String id) {
    return byId.get(id);
  }

  /** The unit of an id that is known to be in the case. */
  public Unit get(String id) {
    return requireNonNull(find(id), id);
  }

  @SuppressWarnings("unchecked") // Each list was stored under its units' class.
  public <U extends Unit> List<U> of(Class<U> type) {
    return (List<U>) byType.getOrDefault(type, List.of());
  }

  /** Those of some kinds, in the order of a case file. */
  public List<Unit> ofKinds(Predicate<UnitKind<?>> wanted) {
    List<Unit> units = new ArrayList<>();
    for (UnitKind<?> kind : UnitKinds.ALL) {
      if (wanted.test(kind)) {
        units.addAll(of(kind.type()));
      }
    }
    return Collections.unmodifiableList(units);
  }

  public List<Unit> taking(Input input) {
    return ofKinds(kind -> kind.inputs().contains(input));
  }

  public boolean anyMakesHeat() {
    return !ofKinds(UnitKind::makesHeat).isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Units that && all.equals(that.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  @Override
  public String toString() {
    return all.toString();
  }
}
