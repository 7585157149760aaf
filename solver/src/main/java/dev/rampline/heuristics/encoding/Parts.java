package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Hydro;
import dev.rampline.model.Network;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The parts of a problem's units, and the orders in which they are used. */
final class Parts {
  private final Case system;
  private final Map<String, Part> byId = new HashMap<>();

  /** The table has a row for each interval and a column for each of the case's power units. */
  Parts(Problem problem, double[][] outputsMw) {
    system = problem.system();
    List<Unit> units = system.powerUnits();
    for (int column = 0; column < units.size(); column++) {
      Unit unit = units.get(column);
      byId.put(unit.id(), create(problem, unit, new Output(outputsMw, column)));
    }
    system.boilers().forEach(unit -> byId.put(unit.id(), new BoilerPart(unit, outputsMw.length)));
    for (Hydro plant : system.hydro()) {
      if (plant.downstream() != null) {
        ((HydroPart) of(plant.id())).releaseInto((HydroPart) of(plant.downstream()));
      }
    }
  }

  /** Every part, with hydro plants before those they release into. */
  List<Part> repairOrder() {
    return system.units().stream()
        .map(unit -> of(unit.id()))
        .sorted(Comparator.comparingInt(part -> part instanceof HydroPart h ? -h.plantsBelow() : 0))
        .toList();
  }

  /**
   * The units at a network's slack bus; then thermal and CHP units, in the case's order; then those
   * that have to waste wind or sun, or draw on a store, to help.
   */
  List<Part> powerSlackOrder() {
    List<Unit> units = new ArrayList<>();
    Stream.of(
            system.thermal(),
            system.chp(),
            system.wind(),
            system.solar(),
            system.storage(),
            system.hydro())
        .forEach(units::addAll);
    units.sort(Comparator.comparing(unit -> !isAtSlackBus(unit)));
    return units.stream().map(unit -> of(unit.id())).toList();
  }

  /** Boilers and then CHP units, in the case's order. */
  List<HeatSource> heatSlackOrder() {
    return Stream.<Unit>concat(system.boilers().stream(), system.chp().stream())
        .map(unit -> (HeatSource) of(unit.id()))
        .toList();
  }

  private boolean isAtSlackBus(Unit unit) {
    Network network = system.network();
    return network != null
        && Objects.requireNonNull(network.connections().get(unit.id())).bus() == network.slackBus();
  }

  private Part of(String id) {
    return Objects.requireNonNull(byId.get(id), id);
  }

  private static Part create(Problem problem, Unit unit, Output output) {
    Series series = problem.series();
    if (unit instanceof Thermal thermal) {
      return new ThermalPart(problem, thermal, output);
    } else if (unit instanceof Chp chp) {
      return new ChpPart(problem, chp, output);
    } else if (unit instanceof Hydro hydro) {
      return new HydroPart(problem, hydro, output);
    } else if (unit instanceof Wind wind) {
      return new RenewablePart(problem, wind, output, t -> OutputCosts.of(wind, series, t));
    } else if (unit instanceof Solar solar) {
      return solar.blocks().isEmpty()
          ? new RenewablePart(problem, solar, output, t -> OutputCosts.of(solar, series, t))
          : new SolarBlocksPart(problem, solar, output);
    }
    return new StoragePart(problem, (Storage) unit, output);
  }
}
