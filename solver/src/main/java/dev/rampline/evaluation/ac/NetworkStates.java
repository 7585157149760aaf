package dev.rampline.evaluation.ac;

import dev.rampline.model.NetworkState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Carries a schedule's {@link NetworkState} to and from a {@link PowerFlow}. Not API. */
public final class NetworkStates {
  /** A limit binds within this many of its tolerances: 0.01 MVA, or 0.0001 p.u. */
  private static final double BINDING_TOLERANCES = 100;

  private NetworkStates() {}

  /** The state of a solved power flow, with no prices. */
  public static NetworkState of(PowerFlow flow) {
    return of(flow, Map.of());
  }

  /** The state of a solved power flow, with prices by bus id. */
  public static NetworkState of(PowerFlow flow, Map<Integer, Double> nodalPrice) {
    AcGrid grid = flow.grid();
    Map<Integer, Double> voltages = new LinkedHashMap<>();
    Map<Integer, Double> angles = new LinkedHashMap<>();
    for (int bus = 0; bus < grid.busCount(); bus++) {
      voltages.put(grid.bus(bus).id(), flow.voltagePu(bus));
      angles.put(grid.bus(bus).id(), Math.toDegrees(flow.angleRadians(bus)));
    }
    Map<String, Double> taps = new LinkedHashMap<>();
    Map<String, Double> flows = new LinkedHashMap<>();
    for (int branch = 0; branch < grid.branchCount(); branch++) {
      flows.put(grid.branch(branch).id(), flow.flowMva(branch));
      if (grid.branch(branch).tapRange() != null) {
        taps.put(grid.branch(branch).id(), flow.tap(branch));
      }
    }
    Map<String, Double> compensation = new LinkedHashMap<>();
    for (int k = 0; k < grid.compensatorCount(); k++) {
      compensation.put(grid.compensator(k).id(), flow.compensatorMvar(k));
    }
    return new NetworkState(
        voltages, angles, taps, compensation, flows, nodalPrice, bindingLimits(flow));
  }

  /** Sets the controls and first guesses from a state; what it lacks is set to the nominal. */
  public static void apply(NetworkState state, PowerFlow flow) {
    AcGrid grid = flow.grid();
    for (int bus = 0; bus < grid.busCount(); bus++) {
      int id = grid.bus(bus).id();
      flow.setVoltagePu(bus, state.voltagePu().getOrDefault(id, 1.0));
      flow.setAngleRadians(bus, Math.toRadians(state.angleDegrees().getOrDefault(id, 0.0)));
    }
    for (int i = 0; i < grid.branchCount(); i++) {
      var branch = grid.branch(i);
      if (branch.tapRange() != null) {
        flow.setTap(i, state.tapRatio().getOrDefault(branch.id(), branch.tap()));
      }
    }
    for (int k = 0; k < grid.compensatorCount(); k++) {
      flow.setCompensatorMvar(
          k, state.compensatorMvar().getOrDefault(grid.compensator(k).id(), 0.0));
    }
  }

  private static List<String> bindingLimits(PowerFlow flow) {
    List<String> binding = new ArrayList<>();
    NetworkLimit.visitAll(
        flow,
        (kind, index, value, min, max) -> {
          double margin = BINDING_TOLERANCES * kind.tolerance(flow.grid());
          if (Math.min(max - value, value - min) < margin) {
            String side = max - value < value - min ? "maximum" : "minimum";
            binding.add(
                kind.place(flow.grid(), index) + ": " + kind.quantity() + " at its " + side);
          }
        });
    return binding;
  }
}
