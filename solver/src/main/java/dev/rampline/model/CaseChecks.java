package dev.rampline.model;

import dev.rampline.model.internal.Words;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules that tie a case's parts together. */
final class CaseChecks {
  private CaseChecks() {}

  /** The units by id, once no id is used twice. */
  static Map<String, Unit> index(List<List<? extends Unit>> kinds) {
    Map<String, Unit> byId = new LinkedHashMap<>();
    for (List<? extends Unit> kind : kinds) {
      for (Unit unit : kind) {
        Unit earlier = byId.put(unit.id(), unit);
        if (earlier != null) {
          throw new BadInputException(
              place(unit) + ": duplicate id, already used by " + place(earlier));
        }
      }
    }
    if (byId.isEmpty()) {
      throw new BadInputException("the case has no units");
    }
    Checks.count("the list of units", byId.size(), Case.MAX_UNITS);
    return byId;
  }

  static void rivers(List<Hydro> plants, int intervalMinutes) {
    Map<String, Hydro> byId = new LinkedHashMap<>();
    plants.forEach(plant -> byId.put(plant.id(), plant));
    for (Hydro plant : plants) {
      String downstream = plant.downstream();
      if (downstream == null) {
        continue;
      }
      if (!byId.containsKey(downstream)) {
        throw unknown(place(plant) + ": downstream", downstream, "hydro plant", byId.keySet());
      }
      double intervals = plant.delayHours() * 60 / intervalMinutes;
      // Loose enough for a third of an hour written as 0.333.
      if (Math.abs(intervals - Math.rint(intervals)) > 0.01) {
        throw Checks.fault(
                "delayHours",
                plant.delayHours(),
                "is not a whole number of " + intervalMinutes + "-minute intervals")
            .within(place(plant));
      }
    }
    requireNoLoop(byId);
  }

  private static void requireNoLoop(Map<String, Hydro> plants) {
    Set<String> reachesTheSea = new HashSet<>();
    for (Hydro spring : plants.values()) {
      Set<String> course = new LinkedHashSet<>();
      for (Hydro plant = spring;
          plant != null && !reachesTheSea.contains(plant.id());
          plant = plants.get(plant.downstream())) {
        if (!course.add(plant.id())) {
          throw new BadInputException(
              place(plant)
                  + ": downstream makes the river a loop: "
                  + Words.listed(course)
                  + ", then "
                  + plant.id()
                  + " again");
        }
      }
      reachesTheSea.addAll(course);
    }
  }

  static void transmission(
      @Nullable Losses losses, @Nullable Network network, Map<String, Unit> units) {
    if (losses != null && network != null) {
      throw new BadInputException("give losses or network, not both");
    }
    Predicate<Unit> makesPower = unit -> !(unit instanceof Boiler);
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

  static void owners(Series series, Map<String, Unit> units) {
    series
        .perUnit()
        .forEach(
            (kind, byUnit) -> {
              Class<? extends Unit> owner =
                  switch (kind) {
                    case WIND_SPEED, WIND_SPEED_SD -> Wind.class;
                    case IRRADIANCE, IRRADIANCE_SD, TEMPERATURE -> Solar.class;
                    case INFLOW -> Hydro.class;
                    case DRIVING -> Storage.class;
                  };
              requireAll(
                  "series: " + kind.fieldName(),
                  byUnit.keySet(),
                  kindName(owner) + " unit",
                  owner::isInstance,
                  units);
            });
    requireAll(
        "series: available",
        series.available().keySet(),
        "thermal or chp unit",
        Generator.class::isInstance,
        units);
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
        throw unknown(place, id, kind, units.values().stream().filter(fits).map(Unit::id).toList());
      }
    }
  }

  private static BadInputException unknown(
      String place, String id, String kind, Collection<String> known) {
    return new BadInputException(
        place + ": " + Words.quoted(id) + " is not a " + kind + Words.hint(id, known));
  }

  static String place(Unit unit) {
    return kindName(unit.getClass()) + " " + unit.id();
  }

  private static String kindName(Class<? extends Unit> kind) {
    return kind.getSimpleName().toLowerCase(Locale.ROOT);
  }
}
