package dev.rampline.evaluation.ac;

import dev.rampline.model.Network;
import java.util.Arrays;

/** The bus admittance matrix G + jB, per unit, at some setting of the taps and compensators. */
final class Admittance {
  final double[] g;
  final double[] b;
  private final AcGrid grid;
  private final int[] forwardEntry;
  private final int[] backwardEntry;

  Admittance(AcGrid grid) {
    this.grid = grid;
    BusPattern pattern = grid.pattern();
    g = new double[pattern.column.length];
    b = new double[pattern.column.length];
    forwardEntry = new int[grid.branchCount()];
    backwardEntry = new int[grid.branchCount()];
    Arrays.setAll(forwardEntry, branch -> pattern.entry(grid.from(branch), grid.to(branch)));
    Arrays.setAll(backwardEntry, branch -> pattern.entry(grid.to(branch), grid.from(branch)));
  }

  void assemble(double[] taps, double[] compensatorMvar) {
    int[] diagonal = grid.pattern().diagonal;
    double perUnit = 1 / grid.baseMva();
    Arrays.fill(g, 0);
    Arrays.fill(b, 0);
    for (int branch = 0; branch < taps.length; branch++) {
      BranchEnd from = grid.fromEnd(branch);
      BranchEnd to = grid.toEnd(branch);
      double turns = 1 / taps[branch];
      add(diagonal[grid.from(branch)], from.ownG(), from.ownB(), turns * turns);
      add(forwardEntry[branch], from.mutualG(), from.mutualB(), turns);
      add(backwardEntry[branch], to.mutualG(), to.mutualB(), turns);
      add(diagonal[grid.to(branch)], to.ownG(), to.ownB(), 1);
    }
    for (int i = 0; i < diagonal.length; i++) {
      Network.Bus bus = grid.bus(i);
      add(diagonal[i], bus.shuntMw(), bus.shuntMvar(), perUnit);
    }
    for (int k = 0; k < compensatorMvar.length; k++) {
      add(diagonal[grid.busOfCompensator(k)], 0, compensatorMvar[k], perUnit);
    }
  }

  private void add(int entry, double conductance, double susceptance, double scale) {
    g[entry] += scale * conductance;
    b[entry] += scale * susceptance;
  }
}
