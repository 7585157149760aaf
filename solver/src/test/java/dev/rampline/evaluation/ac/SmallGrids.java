package dev.rampline.evaluation.ac;

import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.Network;
import dev.rampline.model.Network.Branch;
import dev.rampline.model.Network.Bus;
import dev.rampline.model.Network.Compensator;
import dev.rampline.model.Network.Connection;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.util.List;
import java.util.Map;

/** Networks small enough to reason about. */
public final class SmallGrids {
  private SmallGrids() {}

  /** One unit feeds a load of unit power factor over a reactance of 0.2 p.u. */
  public static Case feeder() {
    return system(
        new Network(
            100,
            1,
            List.of(bus(1, 0, 0), bus(2, 100, 0)),
            List.of(new Branch("line", 1, 2, 0, 0.2, 0, 120, 1, 0, null)),
            List.of(),
            Map.of("A", new Connection(1, -400, 400))));
  }

  /** A ring with a tap changer, a phase shifter, shunts, parallel lines and two units on a bus. */
  public static Case ring() {
    return system(
        new Network(
            100,
            7,
            List.of(
                bus(30, 60, 25),
                bus(7, 10, 5),
                new Bus(12, 80, 30, 2, 9, 0.9, 1.1),
                bus(4, 0, 0),
                bus(9, 50, 10)),
            List.of(
                new Branch("a", 7, 30, 0.02, 0.09, 0.04, 0, 1, 0, null),
                new Branch("b", 30, 7, 0.03, 0.12, 0.02, 0, 1, 0, null),
                new Branch("tap", 30, 12, 0.005, 0.15, 0, 90, 1, 0, new Range(0.9, 1.1)),
                new Branch("shifter", 12, 4, 0.01, 0.1, 0.01, 150, 1.03, -4, null),
                new Branch("c", 4, 9, 0.04, 0.2, 0.03, 0, 1, 0, null),
                new Branch("d", 9, 7, 0.02, 0.1, 0.03, 0, 1, 0, null)),
            List.of(new Compensator("C", 9, 0, 20)),
            Map.of(
                "A", new Connection(7, -100, 100),
                "B", new Connection(4, -10, 10),
                "C", new Connection(4, -5, 5))));
  }

  private static Bus bus(int id, double mw, double mvar) {
    return new Bus(id, mw, mvar, 0, 0, 0.9, 1.1);
  }

  /** Units A, B and C cost about 10, 20 and 30 a MWh. The load is the buses' own. */
  private static Case system(Network network) {
    CaseBuilder system = Case.builder("small").network(network);
    network.connections().keySet().stream()
        .sorted()
        .map(id -> Thermal.of(id, 0, 500, new Quadratic(0, 10 * (id.charAt(0) - 'A' + 1), 0.01)))
        .forEach(system::add);
    return system
        .series(Series.ofLoad(network.buses().stream().mapToDouble(Bus::loadMw).sum()))
        .build();
  }
}
