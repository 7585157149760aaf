package dev.rampline.model.kinds;

import dev.rampline.model.Unit;
import java.util.List;

/** Every kind of unit. */
public final class UnitKinds {
  private static final KindTable<UnitKind<?>> TABLE =
      new KindTable<>(
          "entry in UnitKinds",
          List.of(
              new ThermalKind(),
              new ChpKind(),
              new BoilerKind(),
              new HydroKind(),
              new WindKind(),
              new SolarKind(),
              new StorageKind(),
              new RenewableKind(),
              new ConnectionKind(),
              new HeatPumpKind(),
              new HeatStoreKind()));

  /** In the order of a case file. */
  public static final List<UnitKind<?>> ALL = TABLE.all();

  private UnitKinds() {}

  /** The kind of one unit, which takes only units of that one's class. */
  @SuppressWarnings("unchecked") // The table goes by the unit's class.
  public static <U extends Unit> UnitKind<U> of(U unit) {
    return (UnitKind<U>) TABLE.of(unit);
  }

  /** A unit as an error names it, such as "thermal G3". */
  public static String place(Unit unit) {
    return of(unit).name() + " " + unit.id();
  }
}
