package dev.rampline.evaluation;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.KindTable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The rules of every kind of unit. Not API. */
public final class FleetRules {
  private static final KindTable<UnitRules<?>> TABLE =
      new KindTable<>(
          "entry in FleetRules",
          List.of(
              new ThermalRules(),
              new ChpRules(),
              new BoilerRules(),
              new WindRules(),
              new SolarRules(),
              new HydroRules(),
              new StorageRules(),
              new RenewableRules(),
              new ConnectionRules(),
              new HeatPumpRules(),
              new HeatStoreRules()));

  private FleetRules() {}

  /** The wind or sun that a unit has in an interval, in MW; empty if it lives on no such thing. */
  public static OptionalDouble resourceMw(Unit unit, Series series, int t) {
    return of(unit).resourceMw(unit, series, t);
  }

  /** The least and most that a unit can give in an interval, whatever came before. */
  public static Range rangeMw(Unit unit, Series series, int t) {
    return of(unit).rangeMw(unit, series, t);
  }

  /** Whether a unit has commitment and is off in an interval. */
  public static boolean isSwitchedOff(Unit unit, Interval interval) {
    return of(unit).isSwitchedOff(unit, interval);
  }

  /** The most power that a unit can take from the system in any interval. */
  public static double mostTakenMw(Unit unit, Problem problem) {
    return IntStream.range(0, problem.series().length())
        .mapToDouble(t -> of(unit).mostTakenMw(unit, problem, t))
        .reduce(0, Math::max);
  }

  static void apply(Ledger ledger) {
    TABLE.all().forEach(rules -> apply(rules, ledger));
  }

  @SuppressWarnings("unchecked") // The table goes by the unit's class.
  static <U extends Unit> UnitRules<U> of(U unit) {
    return (UnitRules<U>) TABLE.of(unit);
  }

  private static <U extends Unit> void apply(UnitRules<U> rules, Ledger ledger) {
    rules.apply(ledger.problem().system().fleet().of(rules.type()), ledger);
  }
}
