package dev.rampline.evaluation;

import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.evaluation.ac.NetworkLimit;
import dev.rampline.evaluation.ac.NetworkStates;
import dev.rampline.evaluation.ac.PowerFlow;
import dev.rampline.model.Interval;
import dev.rampline.model.Network;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.Map;

/** The AC power flow and its limits, which take the place of the single-bus balance. */
final class NetworkRules {
  private static final Limit SLACK =
      Limit.named("undeclared power deficit", "undeclared power excess", "MW");
  private static final Limit REPORTED_VOLTAGE =
      Limit.named("voltage reported too low", "voltage reported too high", "p.u.")
          .withTolerance(1e-4);

  private final Ledger ledger;
  private final List<Unit> units;
  private final AcGrid grid;
  private final PowerFlow flow;

  private NetworkRules(Network network, Ledger ledger) {
    this.ledger = ledger;
    units = ledger.problem().system().powerUnits();
    grid = new AcGrid(network, units);
    flow = new PowerFlow(grid);
  }

  /** Checks each interval at its served load, and books the loss and the voltage indices. */
  static void apply(Network network, double[] servedMw, Ledger ledger) {
    NetworkRules rules = new NetworkRules(network, ledger);
    for (int t = 0; t < servedMw.length; t++) {
      NetworkState state = ledger.interval(t).network();
      if (state == null) {
        ledger.fault(t, null, "voltagePu is missing");
      } else if (rules.hasEveryControl(t, state)) {
        rules.check(t, state, servedMw[t]);
      }
    }
  }

  private boolean hasEveryControl(int t, NetworkState state) {
    boolean complete = true;
    for (int i = 0; i < grid.busCount(); i++) {
      int id = grid.bus(i).id();
      if (grid.hasUnit(i) && !state.voltagePu().containsKey(id)) {
        complete = false;
        ledger.fault(t, "bus " + id, "voltagePu is missing");
      }
    }
    for (Network.Branch branch : grid.network().branches()) {
      if (branch.tapRange() != null && !state.tapRatio().containsKey(branch.id())) {
        complete = false;
        ledger.fault(t, "branch " + branch.id(), "tapRatio is missing");
      }
    }
    for (Network.Compensator shunt : grid.network().compensators()) {
      if (!state.compensatorMvar().containsKey(shunt.id())) {
        complete = false;
        ledger.fault(t, "compensator " + shunt.id(), "compensatorMvar is missing");
      }
    }
    return complete;
  }

  private void check(int t, NetworkState state, double servedMw) {
    Interval interval = ledger.interval(t);
    Map<String, Double> powerMw = interval.powerMw();
    NetworkStates.apply(state, flow);
    flow.setLoadMw(servedMw);
    flow.setUnitsOn(
        interval.on().isEmpty()
            ? null
            : unit -> !FleetRules.isSwitchedOff(units.get(unit), interval));
    flow.setOutputsMw(
        units.stream().mapToDouble(unit -> powerMw.getOrDefault(unit.id(), 0.0)).toArray());
    if (!flow.solve()) {
      ledger.fault(t, null, "the power flow has no solution");
      return;
    }
    ledger.require(t, null, SLACK, -flow.slackDeficitMw(), 0, 0);
    NetworkLimit.visitAll(
        flow,
        (kind, index, value, min, max) -> {
          if (value < min || value > max) {
            ledger.require(t, kind.place(grid, index), limit(kind), value, min, max);
          }
        });
    for (int i = 0; i < grid.busCount(); i++) {
      int id = grid.bus(i).id();
      double pu = flow.voltagePu(i);
      double reported = state.voltagePu().getOrDefault(id, pu);
      if (reported != pu) {
        ledger.require(t, "bus " + id, REPORTED_VOLTAGE, reported, pu, pu);
      }
    }
    ledger.lose(t, flow.lossMw());
    ledger.addVoltageIndices(t, flow.voltageDeviation(), flow.lIndex());
  }

  /** A control can always be set within its range; what follows from the controls may not be. */
  private Limit limit(NetworkLimit kind) {
    Limit limit = Limit.on(kind.quantity(), kind.measure()).withTolerance(kind.tolerance(grid));
    boolean isControl = kind == NetworkLimit.TAP || kind == NetworkLimit.COMPENSATION;
    return isControl ? limit : limit.softened();
  }
}
