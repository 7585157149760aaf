package dev.rampline.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A power system and, optionally, a run of input data for it.
 *
 * @param unservedCost the objective's price for each MWh, or MWth·h, of unserved or surplus energy
 */
public record Case(
    String name,
    String description,
    String source,
    int intervalMinutes,
    String emissionUnit,
    Weights objective,
    double unservedCost,
    List<Thermal> thermal,
    List<Chp> chp,
    List<Boiler> boilers,
    List<Hydro> hydro,
    List<Wind> wind,
    List<Solar> solar,
    List<Storage> storage,
    @Nullable Losses losses,
    @Nullable Network network,
    @Nullable Series series) {
  static final int MAX_UNITS = 100_000;
  private static final int MINUTES_IN_A_WEEK = 7 * 24 * 60;

  public Case {
    Checks.id("name", name);
    Checks.id("emissionUnit", emissionUnit);
    Checks.between("intervalMinutes", intervalMinutes, 1, MINUTES_IN_A_WEEK);
    Checks.positive("unservedCost", unservedCost);
    thermal = List.copyOf(thermal);
    chp = List.copyOf(chp);
    boilers = List.copyOf(boilers);
    hydro = List.copyOf(hydro);
    wind = List.copyOf(wind);
    solar = List.copyOf(solar);
    storage = List.copyOf(storage);
    Map<String, Unit> units =
        CaseChecks.index(List.of(thermal, chp, boilers, hydro, wind, solar, storage));
    CaseChecks.rivers(hydro, intervalMinutes);
    CaseChecks.transmission(losses, network, units);
    if (series != null) {
      CaseChecks.owners(series, units);
    }
  }

  /** The length of an interval in hours. */
  public double hours() {
    return intervalMinutes / 60.0;
  }

  /** Every unit but the boilers: thermal, CHP, hydro, wind, solar and storage, in that order. */
  public List<Unit> powerUnits() {
    List<Unit> units = new ArrayList<>(thermal);
    units.addAll(chp);
    units.addAll(hydro);
    units.addAll(wind);
    units.addAll(solar);
    units.addAll(storage);
    return Collections.unmodifiableList(units);
  }

  /** The power units, then the boilers. */
  public List<Unit> units() {
    List<Unit> units = new ArrayList<>(powerUnits());
    units.addAll(boilers);
    return Collections.unmodifiableList(units);
  }

  public static CaseBuilder builder(String name) {
    return new CaseBuilder(name);
  }

  public CaseBuilder toBuilder() {
    return builder(name)
        .description(description)
        .source(source)
        .intervalMinutes(intervalMinutes)
        .emissionUnit(emissionUnit)
        .objective(objective)
        .unservedCost(unservedCost)
        .units(units())
        .losses(losses)
        .network(network)
        .series(series);
  }

  public Case withObjective(Weights weights) {
    return toBuilder().objective(weights).build();
  }

  public Case withSeries(Series run) {
    return toBuilder().series(run).build();
  }
}
