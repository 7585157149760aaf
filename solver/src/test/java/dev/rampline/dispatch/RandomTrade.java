package dev.rampline.dispatch;

import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.HeatPump;
import dev.rampline.model.HeatStore;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded connections, fuel prices, heat stores, heat pumps, standing losses and budgets for any
 * case.
 */
public final class RandomTrade {
  private final SplittableRandom random;
  private final Case system;
  private final int length;
  private final List<Unit> units = new ArrayList<>();
  private Series series;

  private RandomTrade(Case system, long seed) {
    random = new SplittableRandom(31 * seed + 7);
    this.system = system;
    series = Problem.of(system).series();
    length = series.length();
  }

  /** There is always a connection. */
  public static Case in(Case system, long seed) {
    return new RandomTrade(system, seed).traded();
  }

  private Case traded() {
    system.units().forEach(unit -> units.add(changed(unit)));
    addConnection("grid");
    if (chance(0.2)) {
      addConnection("tie");
    }
    if (!series.heatDemand().isEmpty()) {
      addHeat();
    }
    List<Budget> budgets = new ArrayList<>();
    double hours = length * system.hours();
    if (chance(0.4)) {
      List<String> some =
          units.stream()
              .filter(unit -> UnitKinds.of(unit).makesPower() && chance(0.5))
              .map(Unit::id)
              .toList();
      double mwh = system.hours() * series.load().stream().mapToDouble(mw -> mw).sum();
      budgets.add(
          new Budget("energy", Budget.Of.ENERGY, some, Math.abs(mwh) * random.nextDouble(0.3, 1)));
    }
    if (chance(0.4)) {
      double most =
          system.thermal().stream().mapToDouble(unit -> unit.emission().at(unit.maxMw())).sum();
      budgets.add(
          new Budget(
              "emission", Budget.Of.EMISSION, List.of(), hours * most * random.nextDouble(0.2, 1)));
    }
    return system.toBuilder().units(units).series(series).budgets(budgets).build();
  }

  private Unit changed(Unit unit) {
    if (UnitKinds.of(unit).inputs().contains(Input.FUEL_PRICE) && chance(0.6)) {
      double[] prices = random.doubles(length, -0.2, 2).map(price -> Math.max(0, price)).toArray();
      series = series.with(Series.Kind.FUEL_PRICE, unit.id(), prices);
    }
    if (unit instanceof Storage store) {
      return store
          .withLossPerHour(chance(0.5) ? 0.02 : 0)
          .withFinalValue(chance(0.5) ? random.nextDouble(50) : 0);
    }
    return unit instanceof Hydro plant && chance(0.5)
        ? plant.withFinalVolume(null).withFinalValue(random.nextDouble(300))
        : unit;
  }

  private void addConnection(String id) {
    units.add(
        new GridConnection(
            id,
            random.nextDouble(30, 300),
            chance(0.2) ? 0 : random.nextDouble(20, 200),
            chance(0.3) ? 0 : random.nextDouble(10),
            chance(0.5) ? 0 : random.nextDouble(3),
            chance(0.6) ? 0 : 40));
    series = series.with(Series.Kind.IMPORT_PRICE, id, random.doubles(length, -20, 80).toArray());
    if (chance(0.5)) {
      series = series.with(Series.Kind.EXPORT_PRICE, id, random.doubles(length, -20, 50).toArray());
    }
    maybeOut(id);
  }

  private void addHeat() {
    if (chance(0.7)) {
      units.add(new HeatPump("pump", random.nextDouble(10, 80), random.nextDouble(0.9, 4)));
      maybeOut("pump");
    }
    if (chance(0.8)) {
      double mwth = random.nextDouble(10, 60);
      units.add(
          new HeatStore(
              "tank",
              -mwth,
              mwth,
              3 * mwth,
              0,
              mwth,
              chance(0.5) ? mwth / 2 : null,
              chance(0.5) ? 0.03 : 0,
              chance(0.5) ? random.nextDouble(20) : 0));
      maybeOut("tank");
    }
  }

  private void maybeOut(String id) {
    if (chance(0.25)) {
      series =
          series.withAvailable(id, IntStream.range(0, length).mapToObj(t -> chance(0.7)).toList());
    }
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
