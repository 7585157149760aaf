package dev.rampline.dispatch.units;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.units.boiler.BoilerFormulation;
import dev.rampline.dispatch.units.chp.ChpFormulation;
import dev.rampline.dispatch.units.connection.ConnectionFormulation;
import dev.rampline.dispatch.units.heatpump.HeatPumpFormulation;
import dev.rampline.dispatch.units.heatstore.HeatStoreFormulation;
import dev.rampline.dispatch.units.hydro.HydroFormulation;
import dev.rampline.dispatch.units.renewable.RenewableFormulation;
import dev.rampline.dispatch.units.storage.StorageFormulation;
import dev.rampline.dispatch.units.thermal.ThermalFormulation;
import dev.rampline.model.Boiler;
import dev.rampline.model.Chp;
import dev.rampline.model.GridConnection;
import dev.rampline.model.HeatPump;
import dev.rampline.model.HeatStore;
import dev.rampline.model.Hydro;
import dev.rampline.model.Renewable;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import dev.rampline.model.kinds.KindTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Formulates units of any kind in one program. */
public final class UnitFormulations {
  private static final KindTable<KindFormulation<?>> TABLE =
      new KindTable<>(
          "line in UnitFormulations",
          List.of(
              KindFormulation.apart(Thermal.class, ThermalFormulation::new),
              KindFormulation.apart(Chp.class, ChpFormulation::new),
              KindFormulation.apart(Boiler.class, BoilerFormulation::new),
              new KindFormulation<>(Hydro.class, HydroFormulation::inOneCascade),
              KindFormulation.apart(Wind.class, RenewableFormulation::ofWind),
              KindFormulation.apart(Solar.class, RenewableFormulation::ofSolar),
              KindFormulation.apart(Storage.class, StorageFormulation::new),
              KindFormulation.apart(Renewable.class, RenewableFormulation::ofRenewable),
              KindFormulation.apart(GridConnection.class, ConnectionFormulation::new),
              KindFormulation.apart(HeatPump.class, HeatPumpFormulation::new),
              KindFormulation.apart(HeatStore.class, HeatStoreFormulation::new)));

  private final Map<Class<?>, Function<Unit, UnitFormulation>> byType = new HashMap<>();

  /** Adds to the program what the units of each kind share. */
  public UnitFormulations(ProgramContext context) {
    TABLE.all().forEach(kind -> byType.put(kind.type(), kind.open(context)));
  }

  /** Adds a unit's variables and rows to the program. */
  public UnitFormulation add(Unit unit) {
    return Objects.requireNonNull(byType.get(unit.getClass())).apply(unit);
  }
}
