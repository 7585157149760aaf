package dev.rampline.numerics;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Moves an {@link Iterate} by one predictor and corrector. */
final class NewtonStep {
  private static final double REGULARISATION = 1e-10;

  /** A paired row has a sound pivot without help, and more would slow the steepest rows. */
  private static final double PAIRED_REGULARISATION = 1e-15;

  private static final double TO_BOUNDARY = 0.995;
  private static final double MOST_DAMPING = 1e8;

  /** A step this long is as good as infinite. */
  private static final double LONGEST = 1e100;

  /** What a step costs apart from its factorisation, in multiplications. */
  private static final long WORK_PER_NODE = 100;

  private final Iterate at;
  private final Program program;
  private final Barrier barrier;
  private final BooleanSupplier interrupted;

  /** The rows that were equations when the shape was settled. */
  private final boolean[] equation;

  private final boolean[] paired;

  /** By node, what a damping of 1 adds to a variable's diagonal; an equation's diagonal. */
  private final double[] regular;

  private final double[] diagonal;
  private final double[] step;
  private final double[] valueStep;
  private @Nullable NewtonSystem system;
  private double damping;

  NewtonStep(Iterate at, BooleanSupplier interrupted) {
    this.at = at;
    this.interrupted = interrupted;
    program = at.program;
    barrier = at.barrier;
    int size = program.size();
    equation = new boolean[size];
    for (int row : at.rows) {
      equation[row] = program.isPinned(row);
    }
    paired = new boolean[size];
    for (int k = 0; k < program.pairs.size; k++) {
      paired[program.pairs.row[k]] = true;
    }
    regular = new double[size];
    diagonal = new double[size];
    step = new double[size];
    valueStep = new double[size];
  }

  /** The work of one step, in units of about one multiplication. */
  long work() {
    return system == null ? 0 : system.operations() + WORK_PER_NODE * step.length;
  }

  /** Ordered and analysed in the first step, since that can take longer than all the steps do. */
  NewtonSystem system() {
    if (system == null) {
      system = new NewtonSystem(at.derivatives, equation, program, interrupted);
    }
    return system;
  }

  /** Begins a solve, at the iterate's scales. */
  void reset() {
    damping = 0;
    for (int node = 0; node < regular.length; node++) {
      double unit = at.scales.curvature(node);
      regular[node] =
          program.isRow[node]
              ? -(paired[node] ? PAIRED_REGULARISATION : REGULARISATION) / unit
              : unit * program.weight[node];
    }
  }

  /** Takes a step from a measured iterate towards a barrier parameter; false if none can be. */
  boolean take(double goal) {
    if (barrier.meanProduct() <= goal && at.dualError <= InteriorPoint.STATIONARY) {
      // Only the rows are left to meet. Long steps along a flat optimum would keep upsetting them.
      damping = Math.max(1e-5, 40 * damping);
    }
    try {
      return factor() && predictAndCorrect(goal);
    } catch (OutOfTime abandoned) {
      return false;
    }
  }

  /** Factors, damping the variables until the step leads downhill on the rows' surface. */
  private boolean factor() {
    double[] stiffness = barrier.stiffness;
    damping = damping < 1e-8 ? 0 : damping / 4;
    while (damping < MOST_DAMPING) {
      double added = REGULARISATION + damping;
      for (int node = 0; node < diagonal.length; node++) {
        diagonal[node] = stiffness[node] + added * regular[node];
      }
      for (int row : at.rows) {
        diagonal[row] = stiffness[row] > 0 ? -1 / stiffness[row] : regular[row];
      }
      if (system().factor(diagonal, at.inPlay) == at.rows.length) {
        return true;
      }
      damping = Math.max(1e-7, 10 * damping);
    }
    return false;
  }

  private boolean predictAndCorrect(double goal) {
    double mu = barrier.meanProduct();
    double costScale = at.scales.cost();
    findDirection(false);
    double primal = barrier.primalStep(1);
    double dual = barrier.dualStep(1);
    double fall = mu == 0 ? 0 : barrier.meanProductAfter(primal, dual) / mu;
    // Nonlinear rows stall if the barrier fades while they are still far from met.
    double floor = Math.max(goal / 3, Math.min(mu / 2, 0.01 * at.primalError * costScale));
    double aim = Math.max(floor, mu * Math.min(1, fall * fall * fall));
    barrier.aimAt(aim, Math.min(primal, dual) > 0.1 ? 1 : primal * dual);
    findDirection(mu < 1e-5 * costScale);
    if (!isFinite()) {
      return false;
    }
    double share = Math.max(TO_BOUNDARY, 1 - Math.max(1e-5, mu / costScale));
    at.advance(step, barrier.primalStep(share), barrier.dualStep(share));
    return true;
  }

  /** Solves for the step of each variable and row multiplier. */
  private void findDirection(boolean finely) {
    double[] force = barrier.force;
    double[] slopes = at.slopes;
    double[] inPlay = at.inPlay;
    for (int node = 0; node < step.length; node++) {
      step[node] = (force[node] - slopes[node]) * inPlay[node];
    }
    for (int row : at.rows) {
      if (barrier.stiffness[row] > 0) {
        step[row] = (force[row] - at.pull(row)) * diagonal[row];
      } else {
        step[row] = inPlay[row] == 0 ? 0 : slopes[row] - program.min[row];
      }
    }
    if (finely) {
      system().solveFinely(step);
    } else {
      system().solve(step);
    }
    System.arraycopy(step, 0, valueStep, 0, step.length);
    for (int row : at.rows) {
      valueStep[row] = (at.pull(row) + step[row] - force[row]) * diagonal[row];
    }
    barrier.follow(valueStep);
  }

  private boolean isFinite() {
    for (double change : step) {
      if (!(Math.abs(change) < LONGEST)) {
        return false;
      }
    }
    return true;
  }
}
