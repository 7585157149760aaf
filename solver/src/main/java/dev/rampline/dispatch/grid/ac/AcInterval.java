package dev.rampline.dispatch.grid.ac;

import static dev.rampline.dispatch.grid.ac.BusNodes.NONE;

import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.evaluation.ac.PowerFlow;
import dev.rampline.model.Network;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One interval of a network: a voltage and two balances at each bus, with every limit. The MVAr of
 * a bus's units are no variable, but the range within which its reactive balance may lie. Not API.
 */
public final class AcInterval {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Past a right angle a branch carries less, not more: the unstable side of its curve. */
  private static final double WIDEST_ANGLE = Math.PI / 2;

  /** A rating below this share of a branch's admittance keeps its angle well short of that. */
  private static final double RESTRAINING_RATING = 0.5;

  private final Program program;
  private final AcGrid grid;
  private final Leeway leeway;
  private final BusNodes[] buses;
  private final Circuit circuit;
  private final List<VoltageObjective> objectives = new ArrayList<>();

  public AcInterval(
      Program program, AcGrid grid, SharedLoad load, Leeway leeway, IntPredicate unitIsOn) {
    this.program = program;
    this.grid = grid;
    this.leeway = leeway;
    buses = new BusNodes[grid.busCount()];
    Arrays.setAll(buses, bus -> addBus(bus, load.servedMw(), unitIsOn));
    circuit = new Circuit(program, grid);
    circuit.connect(buses, this::addLoadingRow, load::lossCurvatureWeight);
    for (int branch = 0; branch < grid.branchCount(); branch++) {
      keepStable(branch);
    }
  }

  /** Adds the two voltage measures to the cost; one of weight 0 adds nothing to the program. */
  public void weighVoltages(double deviationWeight, double lIndexWeight) {
    if (deviationWeight > 0) {
      objectives.add(new VoltageDeviation(program, grid, buses, deviationWeight));
    }
    if (lIndexWeight > 0) {
      objectives.add(new WorstLIndex(program, grid, buses, circuit, lIndexWeight));
    }
  }

  /** The row that adds up the MW arriving at a bus. Its multiplier is the price there. */
  public int activeRow(int bus) {
    return buses[bus].activeRow();
  }

  /** Copies a power flow's voltages and controls into {@code x}. */
  public void copyFrom(PowerFlow flow, double[] x) {
    for (int bus = 0; bus < buses.length; bus++) {
      x[buses[bus].magnitude()] = flow.voltagePu(bus);
      x[buses[bus].angle()] = flow.angleRadians(bus) - flow.angleRadians(grid.slack());
    }
    circuit.copyFrom(flow, x);
    objectives.forEach(objective -> objective.start(x));
  }

  /** Copies the voltages and controls in {@code x} into a power flow. */
  public void copyTo(PowerFlow flow, double[] x) {
    for (int bus = 0; bus < buses.length; bus++) {
      flow.setVoltagePu(bus, x[buses[bus].magnitude()]);
      flow.setAngleRadians(bus, x[buses[bus].angle()]);
    }
    circuit.copyTo(flow, x);
  }

  private BusNodes addBus(int i, int servedMw, IntPredicate unitIsOn) {
    Network.Bus bus = grid.bus(i);
    double reach = i == grid.slack() ? 0 : INFINITY;
    BusNodes nodes =
        new BusNodes(
            leeway.voltage(bus.minVoltage(), bus.maxVoltage()),
            program.variable(-reach, reach, BusNodes.ANGLE_SCALE),
            program.row(0, 0),
            grid.hasUnit(i)
                ? leeway.powerRow(-grid.maxMvar(i, unitIsOn), -grid.minMvar(i, unitIsOn))
                : program.row(0, 0));
    if (grid.mwShare(i) != 0) {
      program.coefficient(nodes.activeRow(), servedMw, -grid.mwShare(i));
    }
    if (grid.mvarShare(i) != 0) {
      program.coefficient(nodes.reactiveRow(), servedMw, -grid.mvarShare(i));
    }
    return nodes;
  }

  /** |S|² / 2·rating ≤ rating / 2 is smooth at no flow, and near the limit it moves as MVA do. */
  private int addLoadingRow(int branch) {
    double ratingMva = grid.branch(branch).ratingMva();
    return ratingMva > 0 ? leeway.powerRow(-INFINITY, ratingMva / 2) : NONE;
  }

  private void keepStable(int k) {
    Network.Branch branch = grid.branch(k);
    double share = branch.ratingMva() / grid.baseMva() * Math.hypot(branch.r(), branch.x());
    if (share == 0 || share > RESTRAINING_RATING) {
      double shift = Math.toRadians(branch.shiftDegrees());
      int row = program.row(shift - WIDEST_ANGLE, shift + WIDEST_ANGLE);
      program.coefficient(row, buses[grid.from(k)].angle(), 1);
      program.coefficient(row, buses[grid.to(k)].angle(), -1);
    }
  }
}
