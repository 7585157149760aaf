package dev.rampline.app.print;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** Units whose power, or heat, shares a column of a table. */
public record UnitGroup(String title, List<? extends Unit> units) {
  /**
   * A group for each unit that makes power if there are at most so many, and else for each kind.
   */
  public static List<UnitGroup> of(Case system, int mostUnits) {
    return of(system, UnitKind::makesPower, mostUnits);
  }

  /** The same for the units that make heat. */
  public static List<UnitGroup> ofHeat(Case system, int mostUnits) {
    return of(system, UnitKind::makesHeat, mostUnits);
  }

  private static List<UnitGroup> of(Case system, Predicate<UnitKind<?>> wanted, int mostUnits) {
    List<Unit> units = system.fleet().ofKinds(wanted);
    if (units.size() <= mostUnits) {
      return units.stream().map(unit -> new UnitGroup(unit.id(), List.of(unit))).toList();
    }
    return UnitKinds.ALL.stream()
        .filter(wanted)
        .map(kind -> new UnitGroup(kind.field(), system.fleet().of(kind.type())))
        .filter(group -> !group.units.isEmpty())
        .toList();
  }

  boolean isOff(Interval interval) {
    return units.stream().allMatch(unit -> Switching.isOff(unit.id(), interval));
  }

  /** The sum of a part of its members' values, which go by unit id. */
  public double sum(Map<String, Double> byUnit, DoubleUnaryOperator part) {
    return units.stream().mapToDouble(unit -> byUnit.getOrDefault(unit.id(), 0.0)).map(part).sum();
  }
}
