package dev.rampline.model;

import static dev.rampline.model.kinds.UnitKinds.place;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.kinds.Units;
import dev.rampline.model.quantities.Input;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules that tie a case's parts together. */
final class CaseChecks {
  private static final int MOST_BUDGETS = 1000;

  private CaseChecks() {}

  /** The units by id, once no id is used twice and those of each kind fit together. */
  static Map<String, Unit> units(Units fleet, int intervalMinutes) {
    Map<String, Unit> byId = new LinkedHashMap<>();
    for (Unit unit : fleet.ofKinds(kind -> true)) {
      Unit earlier = byId.put(unit.id(), unit);
      if (earlier != null) {
        throw new BadInputException(
            place(unit) + ": duplicate id, already used by " + place(earlier));
      }
    }
    if (byId.isEmpty()) {
      throw new BadInputException("the case has no units");
    }
    Checks.count("the list of units", byId.size(), Case.MAX_UNITS);
    UnitKinds.ALL.forEach(kind -> check(kind, fleet, intervalMinutes));
    return byId;
  }

  static void transmission(
      @Nullable Losses losses, @Nullable Network network, Map<String, Unit> units) {
    if (losses != null && network != null) {
      throw new BadInputException("give losses or network, not both");
    }
    Predicate<Unit> makesPower = unit -> UnitKinds.of(unit).makesPower();
    if (losses != null) {
      requireAll("losses: units", losses.units(), "unit that makes power", makesPower, units);
    }
    if (network != null) {
      requireAll(
          "network: connections",
          network.connections().keySet(),
          "unit that makes power",
          makesPower,
          units);
      for (Unit unit : units.values()) {
        if (makesPower.test(unit) && !network.connections().containsKey(unit.id())) {
          throw new BadInputException(place(unit) + ": bus is missing");
        }
      }
    }
  }

  static void budgets(List<Budget> budgets, Map<String, Unit> units) {
    Checks.count("the list of budgets", budgets.size(), MOST_BUDGETS);
    Set<String> ids = new HashSet<>();
    for (Budget budget : budgets) {
      if (!ids.add(budget.id())) {
        throw new BadInputException("budget " + budget.id() + ": duplicate id");
      }
      requireAll(
          "budget " + budget.id() + ": units",
          budget.units(),
          "unit that makes power",
          unit -> UnitKinds.of(unit).makesPower(),
          units);
    }
  }

  /** Below 0, a valve point would be the dearest output near it, which no solver here expects. */
  static void fuelPrices(Series series, Map<String, Unit> units) {
    for (Unit unit : units.values()) {
      if (unit instanceof Generator generator && generator.valvePoint() != null) {
        Checks.atLeast(
            "series: fuelPrice of a unit with a valvePoint: " + unit.id(),
            series.values(Series.Kind.FUEL_PRICE, unit.id()),
            0);
      }
    }
  }

  static void owners(Series series, Map<String, Unit> units) {
    series
        .perUnit()
        .forEach(
            (column, byUnit) ->
                requireOwners(
                    column.fieldName(),
                    byUnit.keySet(),
                    kind -> kind.inputs().contains(Input.of(column)),
                    units));
    series
        .flags()
        .forEach(
            (flag, byUnit) ->
                requireOwners(
                    flag.field(), byUnit.keySet(), kind -> kind.flags().contains(flag), units));
  }

  private static <U extends Unit> void check(UnitKind<U> kind, Units fleet, int intervalMinutes) {
    kind.check(fleet.of(kind.type()), intervalMinutes);
  }

  private static void requireOwners(
      String field,
      Collection<String> ids,
      Predicate<UnitKind<?>> takesIt,
      Map<String, Unit> units) {
    List<UnitKind<?>> owners = UnitKinds.ALL.stream().filter(takesIt).toList();
    String what =
        owners.size() == UnitKinds.ALL.size()
            ? "unit"
            : owners.stream().map(UnitKind::name).collect(Collectors.joining(" or ", "", " unit"));
    requireAll("series: " + field, ids, what, unit -> owners.contains(UnitKinds.of(unit)), units);
  }

  private static void requireAll(
      String place,
      Collection<String> ids,
      String kind,
      Predicate<Unit> fits,
      Map<String, Unit> units) {
    for (String id : ids) {
      Unit unit = units.get(id);
      if (unit == null || !fits.test(unit)) {
        throw Checks.unknown(
            place, id, kind, units.values().stream().filter(fits).map(Unit::id).toList());
      }
    }
  }
}
