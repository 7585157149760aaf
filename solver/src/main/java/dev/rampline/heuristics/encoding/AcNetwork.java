package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.evaluation.ac.NetworkLimit;
import dev.rampline.evaluation.ac.NetworkStates;
import dev.rampline.evaluation.ac.PowerFlow;
import dev.rampline.model.Case;
import dev.rampline.model.Network;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Range;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.Map;
import java.util.function.Function;

/**
 * A network's voltages, taps and compensators, and the power flow that follows from them. A bus
 * whose units would pass a reactive limit takes the voltage at which they just keep it.
 */
final class AcNetwork implements Transmission {
  private final AcGrid grid;
  private final PowerFlow flow;
  private final boolean needsLIndex;
  private final double[][] voltagePu;
  private final double[][] taps;
  private final double[][] compensatorMvar;
  private final double[] solvedMw;
  private double solvedLoadMw;
  private int interval;

  AcNetwork(Case system, int intervals) {
    grid = AcGrid.of(system);
    flow = new PowerFlow(grid);
    needsLIndex = system.objective().lIndex() != 0;
    voltagePu = new double[intervals][grid.busCount()];
    taps = new double[intervals][grid.branchCount()];
    compensatorMvar = new double[intervals][grid.compensatorCount()];
    solvedMw = new double[grid.unitCount()];
  }

  boolean isAtSlackBus(int unit) {
    return grid.busOfUnit(unit) == grid.slack();
  }

  @Override
  public void declare(Genes genes) {
    for (int t = 0; t < taps.length; t++) {
      for (int i = 0; i < grid.busCount(); i++) {
        Network.Bus bus = grid.bus(i);
        if (grid.hasUnit(i)) {
          Genes.Reader reader = reader(NetworkState::voltagePu, bus.id());
          genes.add(t, voltagePu[t], i, bus.minVoltage(), bus.maxVoltage(), reader);
        }
      }
      for (int i = 0; i < grid.branchCount(); i++) {
        Range range = grid.branch(i).tapRange();
        if (range != null) {
          Genes.Reader reader = reader(NetworkState::tapRatio, grid.branch(i).id());
          genes.add(t, taps[t], i, range.min(), range.max(), reader);
        }
      }
      for (int i = 0; i < grid.compensatorCount(); i++) {
        Network.Compensator shunt = grid.compensator(i);
        Genes.Reader reader = reader(NetworkState::compensatorMvar, shunt.id());
        genes.add(t, compensatorMvar[t], i, shunt.minMvar(), shunt.maxMvar(), reader);
      }
    }
  }

  @Override
  public void open(int t) {
    interval = t;
    solvedLoadMw = Double.NaN;
    for (int i = 0; i < grid.branchCount(); i++) {
      if (grid.branch(i).tapRange() != null) {
        flow.setTap(i, taps[t][i]);
      }
    }
    for (int i = 0; i < grid.compensatorCount(); i++) {
      flow.setCompensatorMvar(i, compensatorMvar[t][i]);
    }
  }

  @Override
  public double deficitMw(double[] outputsMw, double loadMw) {
    if (!onlySlackBusChanged(outputsMw, loadMw) && !solve(outputsMw, loadMw)) {
      return Double.NaN;
    }
    return flow.slackDeficitMw() + PowerBalance.sum(solvedMw) - PowerBalance.sum(outputsMw);
  }

  @Override
  public void book(int t, Totals totals) {
    totals.lossMw += flow.lossMw();
    totals.voltageDeviation += flow.voltageDeviation();
    totals.lIndex += needsLIndex ? flow.lIndex() : 0;
    NetworkLimit.visitAll(
        flow,
        (kind, index, value, min, max) ->
            totals.breach(Bounds.excess(value, min, max), kind.tolerance(grid)));
  }

  @Override
  public void describe(IntervalDraft draft) {
    draft.network(NetworkStates.of(flow));
  }

  private boolean onlySlackBusChanged(double[] outputsMw, double loadMw) {
    boolean same = loadMw == solvedLoadMw;
    for (int unit = 0; same && unit < solvedMw.length; unit++) {
      same = isAtSlackBus(unit) || outputsMw[unit] == solvedMw[unit];
    }
    return same;
  }

  private boolean solve(double[] outputsMw, double loadMw) {
    double[] setPoints = voltagePu[interval];
    for (int bus = 0; bus < setPoints.length; bus++) {
      if (grid.hasUnit(bus)) {
        flow.setVoltagePu(bus, setPoints[bus]);
      }
    }
    flow.setLoadMw(loadMw);
    flow.setOutputsMw(outputsMw);
    if (!flow.solveWithinReactiveLimits()) {
      solvedLoadMw = Double.NaN;
      return false;
    }
    for (int bus = 0; bus < setPoints.length; bus++) {
      setPoints[bus] = flow.voltagePu(bus);
    }
    System.arraycopy(outputsMw, 0, solvedMw, 0, solvedMw.length);
    solvedLoadMw = loadMw;
    return true;
  }

  private static <K> Genes.Reader reader(Function<NetworkState, Map<K, Double>> controls, K key) {
    return plan -> plan.network() == null ? null : controls.apply(plan.network()).get(key);
  }
}
