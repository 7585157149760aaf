package dev.rampline.evaluation.ac;

/**
 * Newton's method on V·conj(Y·V) = S, in polar form and per unit. The slack bus keeps its angle and
 * gives up its active balance; a bus that holds its voltage gives up its reactive balance.
 */
final class NewtonRaphson {
  private static final int MAX_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-10;

  /** A mismatch is a sum of terms as large as the bus's admittance, and has their rounding. */
  private static final double ROUNDING = 4e-15;

  /** Longer steps, in radians or as a share of a voltage, leave the linear model far behind. */
  private static final double MAX_STEP = 0.75;

  final double[] magnitude;
  final double[] angle;
  final boolean[] holdsVoltage;
  final double[] wantedP;
  final double[] wantedQ;

  // At the last point evaluated: voltages in rectangular form, and what each bus injects.
  final double[] re;
  final double[] im;
  final double[] p;
  final double[] q;

  private final int slack;
  private final BusPattern pattern;
  private final Admittance y;
  private final BlockLu jacobian;
  private final double[] step;

  NewtonRaphson(AcGrid grid, Admittance y) {
    int buses = grid.busCount();
    this.y = y;
    slack = grid.slack();
    pattern = grid.pattern();
    jacobian = new BlockLu(pattern);
    magnitude = new double[buses];
    angle = new double[buses];
    holdsVoltage = new boolean[buses];
    wantedP = new double[buses];
    wantedQ = new double[buses];
    re = new double[buses];
    im = new double[buses];
    p = new double[buses];
    q = new double[buses];
    step = new double[2 * buses];
  }

  /** Iterates from the present voltages, and tells whether it converged. */
  boolean solve() {
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      evaluate();
      if (findMismatches()) {
        return true;
      }
      differentiate();
      jacobian.factorise();
      jacobian.solve(step);
      if (!advance()) {
        return false;
      }
    }
    return false;
  }

  private void evaluate() {
    for (int bus = 0; bus < re.length; bus++) {
      re[bus] = magnitude[bus] * Math.cos(angle[bus]);
      im[bus] = magnitude[bus] * Math.sin(angle[bus]);
    }
    for (int bus = 0; bus < re.length; bus++) {
      double currentRe = 0;
      double currentIm = 0;
      for (int entry = pattern.rowStart[bus]; entry < pattern.rowStart[bus + 1]; entry++) {
        int other = pattern.column[entry];
        currentRe += y.g[entry] * re[other] - y.b[entry] * im[other];
        currentIm += y.g[entry] * im[other] + y.b[entry] * re[other];
      }
      p[bus] = re[bus] * currentRe + im[bus] * currentIm;
      q[bus] = im[bus] * currentRe - re[bus] * currentIm;
    }
  }

  /** Puts the mismatches in {@link #step}, and tells whether all are negligible. */
  private boolean findMismatches() {
    boolean balanced = true;
    for (int bus = 0; bus < re.length; bus++) {
      int own = pattern.diagonal[bus];
      double tolerance = TOLERANCE + ROUNDING * (Math.abs(y.g[own]) + Math.abs(y.b[own]));
      step[2 * bus] = bus == slack ? 0 : wantedP[bus] - p[bus];
      step[2 * bus + 1] = holdsVoltage[bus] ? 0 : wantedQ[bus] - q[bus];
      balanced &= Math.abs(step[2 * bus]) < tolerance && Math.abs(step[2 * bus + 1]) < tolerance;
    }
    return balanced;
  }

  /**
   * By angle and by the logarithm of magnitude, a term a + jb = V_i·conj(Y_ik·V_k) has the
   * derivatives b − ja and a + jb at bus k. At bus i the whole injection S adds jS and S.
   */
  private void differentiate() {
    for (int bus = 0; bus < re.length; bus++) {
      for (int entry = pattern.rowStart[bus]; entry < pattern.rowStart[bus + 1]; entry++) {
        int other = pattern.column[entry];
        double currentRe = y.g[entry] * re[other] - y.b[entry] * im[other];
        double currentIm = y.g[entry] * im[other] + y.b[entry] * re[other];
        double a = re[bus] * currentRe + im[bus] * currentIm;
        double b = im[bus] * currentRe - re[bus] * currentIm;
        if (other == bus) {
          jacobian.set(entry, b - q[bus], a + p[bus], p[bus] - a, b + q[bus]);
        } else {
          jacobian.set(entry, b, a, -a, b);
        }
      }
      if (holdsVoltage[bus]) {
        jacobian.pin(bus, 1);
      }
    }
    jacobian.pin(slack, 0);
  }

  private boolean advance() {
    double longest = MAX_STEP;
    for (double change : step) {
      longest = Math.max(longest, Math.abs(change));
    }
    if (!Double.isFinite(longest)) {
      return false;
    }
    double share = MAX_STEP / longest;
    for (int bus = 0; bus < re.length; bus++) {
      angle[bus] += share * step[2 * bus];
      magnitude[bus] *= 1 + share * step[2 * bus + 1];
    }
    return true;
  }
}
