package dev.rampline.model.kinds;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Hydro;
import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that tie a case's hydro plants together. */
final class Rivers {
  private Rivers() {}

  static void check(List<Hydro> plants, int intervalMinutes) {
    Map<String, Hydro> byId = new LinkedHashMap<>();
    plants.forEach(plant -> byId.put(plant.id(), plant));
    for (Hydro plant : plants) {
      String downstream = plant.downstream();
      if (downstream == null) {
        continue;
      }
      if (!byId.containsKey(downstream)) {
        throw Checks.unknown(
            UnitKinds.place(plant) + ": downstream", downstream, "hydro plant", byId.keySet());
      }
      double intervals = plant.delayHours() * 60 / intervalMinutes;
      // Loose enough for a third of an hour written as 0.333.
      if (Math.abs(intervals - Math.rint(intervals)) > 0.01) {
        throw Checks.fault(
                "delayHours",
                plant.delayHours(),
                "is not a whole number of " + intervalMinutes + "-minute intervals")
            .within(UnitKinds.place(plant));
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
              UnitKinds.place(plant)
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
}
