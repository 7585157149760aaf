package dev.rampline.evaluation.ac;

/**
 * Kessel and Glavitsch's indicator of voltage collapse: the greatest |1 − U_j / V_j| over the buses
 * with no unit. U = F·V_G are the voltages those buses would have with no load; they come from one
 * sparse solve of Y_LL·U = −Y_LG·V_G, so the dense F is never formed.
 */
final class LIndex {
  private final AcGrid grid;
  private final BlockLu matrix;
  private final double[] unloaded;

  LIndex(AcGrid grid) {
    this.grid = grid;
    matrix = new BlockLu(grid.pattern());
    unloaded = new double[2 * grid.busCount()];
  }

  double at(Admittance y, double[] re, double[] im) {
    for (int entry = 0; entry < y.g.length; entry++) {
      matrix.set(entry, y.g[entry], -y.b[entry], y.b[entry], y.g[entry]);
    }
    for (int bus = 0; bus < re.length; bus++) {
      boolean source = grid.hasUnit(bus);
      unloaded[2 * bus] = source ? re[bus] : 0;
      unloaded[2 * bus + 1] = source ? im[bus] : 0;
      if (source) {
        matrix.pin(bus, 0);
        matrix.pin(bus, 1);
      }
    }
    matrix.factorise();
    matrix.solve(unloaded);

    double worstSquared = 0;
    for (int bus = 0; bus < re.length; bus++) {
      double dropRe = unloaded[2 * bus] - re[bus];
      double dropIm = unloaded[2 * bus + 1] - im[bus];
      double squared = re[bus] * re[bus] + im[bus] * im[bus];
      worstSquared = Math.max(worstSquared, (dropRe * dropRe + dropIm * dropIm) / squared);
    }
    return Math.sqrt(worstSquared);
  }
}
