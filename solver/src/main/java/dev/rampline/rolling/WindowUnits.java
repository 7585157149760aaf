package dev.rampline.rolling;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.Chp;
import dev.rampline.model.Generator;
import dev.rampline.model.Hydro;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.util.LinkedHashMap;
import java.util.Map;

/** Puts a system's state and outages into its units, which is how a solver learns of them. */
final class WindowUnits {
  private static final Hydro.Output NO_OUTPUT = new Hydro.Output(0, 0, 0, 0, 0, 0);

  private WindowUnits() {}

  static CaseBuilder of(Case system, PlantState state) {
    return system.toBuilder()
        .update(Thermal.class, unit -> unit.withRamp(ramp(unit, state, system.hours())))
        .update(Chp.class, unit -> unit.withRamp(ramp(unit, state, system.hours())))
        .update(Hydro.class, plant -> hydro(plant, state))
        .update(Storage.class, store -> storage(store, state))
        .update(Boiler.class, boiler -> isOut(boiler, state) ? stopped(boiler) : boiler);
  }

  /** The caps on units that still run. A stopped wind or solar plant has a cap of 0. */
  static Map<String, Double> caps(Case system, PlantState state) {
    Map<String, Double> caps = new LinkedHashMap<>();
    for (Unit unit : system.powerUnits()) {
      Restriction restriction = state.restriction(unit.id());
      if (!restriction.stops(unit)) {
        if (restriction.maxMw() < ratingMw(unit)) {
          caps.put(unit.id(), restriction.maxMw());
        }
      } else if (unit instanceof Wind || unit instanceof Solar) {
        caps.put(unit.id(), 0.0);
      }
    }
    return caps;
  }

  static boolean isOut(Unit unit, PlantState state) {
    return state.restriction(unit.id()).stops(unit);
  }

  static double ratingMw(Unit unit) {
    if (unit instanceof Generator generator) {
      return generator.maxMw();
    } else if (unit instanceof Hydro plant) {
      return plant.maxMw();
    } else if (unit instanceof Storage store) {
      return store.maxMw();
    }
    return unit instanceof Wind farm
        ? farm.ratedMw()
        : unit instanceof Solar plant ? plant.ratedMw() : 0;
  }

  /** A unit that stood still returns at no more than the greater of its minimum and one ramp. */
  private static Ramp ramp(Generator unit, PlantState state, double hours) {
    Double outputMw = state.outputMw().get(unit.id());
    if (outputMw == null) {
      return unit.ramp();
    }
    double oneRampBelowMinimum = Math.max(0, unit.minMw() - hours * unit.ramp().upMwPerHour());
    boolean stoodStill = outputMw <= 0 && unit.minMw() >= 0;
    return unit.ramp().withInitialMw(stoodStill ? oneRampBelowMinimum : outputMw);
  }

  private static Hydro hydro(Hydro plant, PlantState state) {
    return (isOut(plant, state) ? stopped(plant) : plant)
        .withState(
            state.volume().getOrDefault(plant.id(), plant.initialVolume()),
            state.releases().getOrDefault(plant.id(), plant.priorRelease()));
  }

  private static Storage storage(Storage store, PlantState state) {
    return (isOut(store, state) ? stopped(store) : store)
        .withInitialMwh(state.storedMwh().getOrDefault(store.id(), store.initialMwh()));
  }

  /** What its turbines would have passed may go over the spillway, so the river still flows. */
  private static Hydro stopped(Hydro plant) {
    return new Hydro(
        plant.id(),
        0,
        plant.maxMw(),
        plant.minVolume(),
        plant.maxVolume(),
        plant.initialVolume(),
        plant.finalVolume(),
        0,
        0,
        plant.maxSpill() + plant.maxDischarge(),
        NO_OUTPUT,
        plant.head(),
        plant.downstream(),
        plant.delayHours(),
        plant.priorRelease());
  }

  /** It can neither charge nor discharge, so it is excused its final charge. */
  private static Storage stopped(Storage store) {
    return new Storage(
        store.id(),
        0,
        0,
        store.capacityMwh(),
        store.minMwh(),
        store.initialMwh(),
        null,
        store.chargeEfficiency(),
        store.dischargeEfficiency(),
        store.directCost(),
        null);
  }

  private static Boiler stopped(Boiler boiler) {
    return new Boiler(boiler.id(), 0, 0, new Quadratic(0, 0, 0));
  }
}
