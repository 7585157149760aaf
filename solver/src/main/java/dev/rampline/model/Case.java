package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.kinds.CaseExtras;
import dev.rampline.model.kinds.Units;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A power system and, optionally, a run of input data for it.
 *
 * @param unservedCost the objective's price for each MWh, or MWth·h, of unserved or surplus energy
 * @param fleet not API; {@link #units} and the lists by kind give the units
 * @param extras not API; {@link #reserve} and {@link #budgets} give these
 */
public record Case(
    String name,
    String description,
    String source,
    int intervalMinutes,
    String emissionUnit,
    Weights objective,
    double unservedCost,
    Units fleet,
    @Nullable Losses losses,
    @Nullable Network network,
    @Nullable Series series,
    CaseExtras extras) {
  static final int MAX_UNITS = 100_000;
  private static final int MINUTES_IN_A_WEEK = 7 * 24 * 60;

  public Case {
    Checks.id("name", name);
    Checks.id("emissionUnit", emissionUnit);
    Checks.between("intervalMinutes", intervalMinutes, 1, MINUTES_IN_A_WEEK);
    Checks.positive("unservedCost", unservedCost);
    Map<String, Unit> units = CaseChecks.units(fleet, intervalMinutes);
    CaseChecks.transmission(losses, network, units);
    CaseChecks.budgets(extras.budgets(), units);
    if (series != null) {
      CaseChecks.owners(series, units);
      CaseChecks.fuelPrices(series, units);
    }
  }

  /** A case from its lists of units. {@link #builder} is easier, and takes every kind. */
  public Case(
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
    this(
        name,
        description,
        source,
        intervalMinutes,
        emissionUnit,
        objective,
        unservedCost,
        new Units(
            Stream.of(thermal, chp, boilers, hydro, wind, solar, storage)
                .<Unit>flatMap(List::stream)
                .toList()),
        losses,
        network,
        series,
        CaseExtras.NONE);
  }

  public List<Thermal> thermal() {
    return fleet.of(Thermal.class);
  }

  public List<Chp> chp() {
    return fleet.of(Chp.class);
  }

  public List<Boiler> boilers() {
    return fleet.of(Boiler.class);
  }

  public List<Hydro> hydro() {
    return fleet.of(Hydro.class);
  }

  public List<Wind> wind() {
    return fleet.of(Wind.class);
  }

  public List<Solar> solar() {
    return fleet.of(Solar.class);
  }

  public List<Storage> storage() {
    return fleet.of(Storage.class);
  }

  public List<Renewable> renewables() {
    return fleet.of(Renewable.class);
  }

  public List<GridConnection> connections() {
    return fleet.of(GridConnection.class);
  }

  public List<HeatPump> heatPumps() {
    return fleet.of(HeatPump.class);
  }

  public List<HeatStore> heatStores() {
    return fleet.of(HeatStore.class);
  }

  public List<Budget> budgets() {
    return extras.budgets();
  }

  public ReservePolicy reserve() {
    return extras.reserve();
  }

  /** The length of an interval in hours. */
  public double hours() {
    return intervalMinutes / 60.0;
  }

  /**
   * The units that give or take power: thermal, CHP, hydro, wind, solar, storage, renewables,
   * connections and heat pumps, in that order.
   */
  public List<Unit> powerUnits() {
    return fleet.makingPower();
  }

  /** The power units, then those that make only heat. */
  public List<Unit> units() {
    return fleet.all();
  }

  /**
   * Refuses an objective that this case has no means to measure. It is asked when the case is put
   * to work, not when it is built, so that such a file still opens and can be given other weights.
   * Not API.
   *
   * @throws BadInputException if voltages are weighted and there is no network
   */
  public Case requireMeasurableObjective() {
    if (network == null && objective.voltageDeviation() + objective.lIndex() > 0) {
      throw new BadInputException(
          "voltageDeviation and lIndex can be weighted only in a case with a network");
    }
    return this;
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
        .extras(extras)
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
