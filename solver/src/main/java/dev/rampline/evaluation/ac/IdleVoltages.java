package dev.rampline.evaluation.ac;

import dev.rampline.model.Network;

/**
 * A first guess at which branches carry as little as they can. A flat start ignores taps and phase
 * shifts, and across a small impedance those drive flows of thousands of times its rating.
 *
 * <p>It is the least-squares fit of θ_from − θ_to = shift and ln V_from − ln V_to = ln tap,
 * weighted by admittance, with each voltage drawn towards the middle of its limits. Not API.
 */
public final class IdleVoltages {
  /** A bus whose limits are 0.1 p.u. apart is held as if by a line of this admittance. */
  private static final double PULL = 10;

  private static final double NARROWEST_RANGE = 1e-4;

  private IdleVoltages() {}

  /** Sets every voltage and angle of a power flow, for its present taps. */
  public static void apply(PowerFlow flow) {
    AcGrid grid = flow.grid();
    BusPattern pattern = grid.pattern();
    double[] laplacian = new double[pattern.column.length];
    double[] fit = new double[2 * grid.busCount()];
    for (int k = 0; k < grid.branchCount(); k++) {
      Network.Branch branch = grid.branch(k);
      double weight = 1 / Math.hypot(branch.r(), branch.x());
      for (int sign = -1; sign <= 1; sign += 2) {
        int near = sign > 0 ? grid.from(k) : grid.to(k);
        int far = sign > 0 ? grid.to(k) : grid.from(k);
        laplacian[pattern.diagonal[near]] += weight;
        laplacian[pattern.entry(near, far)] -= weight;
        fit[2 * near] += sign * weight * Math.toRadians(branch.shiftDegrees());
        fit[2 * near + 1] += sign * weight * Math.log(flow.tap(k));
      }
    }
    BlockLu matrix = new BlockLu(pattern);
    for (int entry = 0; entry < laplacian.length; entry++) {
      matrix.set(entry, laplacian[entry], 0, 0, laplacian[entry]);
    }
    for (int i = 0; i < grid.busCount(); i++) {
      Network.Bus bus = grid.bus(i);
      double range = Math.max(NARROWEST_RANGE, bus.maxVoltage() - bus.minVoltage());
      double pull = PULL * 0.01 / (range * range);
      int own = pattern.diagonal[i];
      matrix.set(own, laplacian[own], 0, 0, laplacian[own] + pull);
      fit[2 * i + 1] += pull * Math.log(nominal(bus));
    }
    matrix.pin(grid.slack(), 0);
    fit[2 * grid.slack()] = 0;
    matrix.factorise();
    matrix.solve(fit);
    for (int i = 0; i < grid.busCount(); i++) {
      flow.setAngleRadians(i, fit[2 * i]);
      flow.setVoltagePu(i, Math.exp(fit[2 * i + 1]));
    }
  }

  /** The voltage nearest 1 p.u. in the middle half of the limits. */
  private static double nominal(Network.Bus bus) {
    double margin = (bus.maxVoltage() - bus.minVoltage()) / 4;
    return Math.max(bus.minVoltage() + margin, Math.min(bus.maxVoltage() - margin, 1));
  }
}
