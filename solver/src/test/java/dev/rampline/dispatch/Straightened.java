package dev.rampline.dispatch;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Emission;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A case with every curved cost made straight, and without the units and losses that cannot be. */
public final class Straightened {
  private Straightened() {}

  public static Case of(Case system) {
    List<Unit> units =
        system.units().stream().flatMap(unit -> Stream.ofNullable(straight(unit))).toList();
    Set<String> kept = units.stream().map(Unit::id).collect(Collectors.toSet());
    Series series = Problem.of(system).series();
    Map<Series.Kind, Map<String, List<Double>>> perUnit = new HashMap<>();
    series
        .perUnit()
        .forEach(
            (kind, byUnit) -> {
              perUnit.put(kind, new HashMap<>(byUnit));
              perUnit.get(kind).keySet().retainAll(kept);
            });
    return system.toBuilder()
        .units(units)
        .losses(null)
        .series(new Series(null, series.systemWide(), perUnit, series.flags()))
        .build();
  }

  private static Unit straight(Unit unit) {
    if (unit instanceof Thermal thermal) {
      return new Thermal(
          unit.id(),
          thermal.minMw(),
          thermal.maxMw(),
          straight(thermal.cost()),
          null,
          straight(thermal.emission()),
          List.of(),
          thermal.ramp());
    }
    if (unit instanceof Chp chp) {
      Chp.Cost cost =
          new Chp.Cost(chp.cost().constant(), chp.cost().power(), 0, chp.cost().heat(), 0, 0);
      return new Chp(unit.id(), cost, chp.region(), null, straight(chp.emission()), chp.ramp());
    }
    if (unit instanceof Boiler boiler) {
      return new Boiler(unit.id(), boiler.minMwth(), boiler.maxMwth(), straight(boiler.cost()));
    }
    return unit instanceof Renewable
            || (unit instanceof Storage store && store.availability() == null)
        ? unit
        : null;
  }

  private static Quadratic straight(Quadratic cost) {
    return new Quadratic(cost.constant(), cost.linear(), 0);
  }

  private static Emission straight(Emission emission) {
    return new Emission(emission.constant(), Math.abs(emission.linear()), 0, 0, 0);
  }
}
