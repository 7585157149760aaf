package dev.rampline.heuristics.encoding;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.GridConnection;
import dev.rampline.model.HeatPump;
import dev.rampline.model.HeatStore;
import dev.rampline.model.Hydro;
import dev.rampline.model.Network;
import dev.rampline.model.Problem;
import dev.rampline.model.Renewable;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import dev.rampline.model.kinds.KindTable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The parts of a problem's units, and the orders in which they are used. */
final class Parts {
  private static final KindTable<KindEncoding<?>> TABLE =
      new KindTable<>(
          "line in Parts",
          List.of(
              KindEncoding.withPower(Thermal.class, ThermalPart::new),
              KindEncoding.withPower(Chp.class, ChpPart::new),
              KindEncoding.withoutPower(Boiler.class, BoilerPart::new),
              KindEncoding.withPower(Hydro.class, HydroPart::new),
              KindEncoding.withPower(Wind.class, RenewablePart::ofWind),
              KindEncoding.withPower(Solar.class, RenewablePart::ofSolar),
              KindEncoding.withPower(Storage.class, StoragePart::new),
              KindEncoding.withPower(Renewable.class, RenewablePart::ofRenewable),
              KindEncoding.refused(GridConnection.class),
              KindEncoding.refused(HeatPump.class),
              KindEncoding.refused(HeatStore.class)));

  private final Case system;
  private final Map<String, Part> byId = new HashMap<>();

  /** The table has a row for each interval and a column for each of the case's power units. */
  Parts(Problem problem, double[][] outputsMw) {
    system = problem.system();
    List<Unit> powerUnits = system.powerUnits();
    Map<String, Output> outputs = new HashMap<>();
    for (int column = 0; column < powerUnits.size(); column++) {
      outputs.put(powerUnits.get(column).id(), new Output(outputsMw, column));
    }
    for (Unit unit : system.units()) {
      byId.put(unit.id(), TABLE.of(unit).partOf(problem, unit, outputs));
    }
    inCaseOrder().forEach(part -> part.connect(this::of));
  }

  /** Every part, each before those downstream of it. */
  List<Part> repairOrder() {
    return inCaseOrder().sorted(Comparator.comparingInt(part -> -part.partsDownstream())).toList();
  }

  /**
   * The units at a network's slack bus, then the others; each by rank, then in the case's order.
   */
  List<Part> powerSlackOrder() {
    return system.powerUnits().stream()
        .sorted(
            Comparator.comparing((Unit unit) -> !isAtSlackBus(unit))
                .thenComparing(unit -> of(unit.id()).slackRank()))
        .map(unit -> of(unit.id()))
        .toList();
  }

  /** The parts that make heat, by rank and then in the case's order. */
  List<HeatSource> heatSlackOrder() {
    return inCaseOrder()
        .filter(HeatSource.class::isInstance)
        .map(HeatSource.class::cast)
        .sorted(Comparator.comparing(Part::slackRank))
        .toList();
  }

  private Stream<Part> inCaseOrder() {
    return system.units().stream().map(unit -> of(unit.id()));
  }

  private boolean isAtSlackBus(Unit unit) {
    Network network = system.network();
    return network != null
        && Objects.requireNonNull(network.connections().get(unit.id())).bus() == network.slackBus();
  }

  private Part of(String id) {
    return Objects.requireNonNull(byId.get(id), id);
  }
}
