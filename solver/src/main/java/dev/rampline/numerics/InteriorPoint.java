package dev.rampline.numerics;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Mehrotra's primal-dual predictor-corrector method. It finds the optimum of a convex program and a
 * local one of any other. One instance solves its program many times, on one thread.
 */
public final class InteriorPoint {
  private static final double REGULARISATION = 1e-10;

  /** A paired row has a sound pivot without help, and more would slow the steepest rows. */
  private static final double PAIRED_REGULARISATION = 1e-15;

  private static final double TO_BOUNDARY = 0.995;
  private static final double MOST_DAMPING = 1e8;

  /** The error that a few operations on doubles leave, as a share of their operands. */
  static final double ROUNDING = 1e-15;

  private static final int MOST_FINISHING_STEPS = 4;

  /** The least barrier parameter that those steps aim for. */
  private static final double FINEST = 1e-13;

  private final Program program;
  private final BooleanSupplier interrupted;
  private final int size;
  private final Derivatives derivatives;
  private final boolean[] equation;
  private final Barrier barrier;
  private final boolean[] paired;
  private final boolean[] pinned;
  private final NodeScales scales;
  private final double[] scale;
  private final double[] inPlay;
  private final double[] slopes;
  private final double[] stiffness;
  private final double[] diagonal;
  private final double[] force;
  private final double[] step;
  private final double[] valueStep;
  private @Nullable NewtonSystem system;
  private double[] x;
  private double[] y;
  private int rows;
  private double costScale;
  private double damping;
  private double scaledPrimalError;
  private double dualError;
  private long iterations;
  private long workOnParts;

  /** A solve gives up once {@code interrupted} is true, even in the middle of a step. */
  public InteriorPoint(Program program, BooleanSupplier interrupted) {
    this.program = program;
    this.interrupted = interrupted;
    size = program.size();
    x = program.centre();
    y = new double[size];
    derivatives = new Derivatives(program);
    equation = new boolean[size];
    for (int node = 0; node < size; node++) {
      equation[node] = program.isRow[node] && program.isPinned(node);
      rows += program.isRow[node] ? 1 : 0;
    }

    pinned = new boolean[size];
    paired = new boolean[size];
    for (int k = 0; k < program.pairs.size; k++) {
      paired[program.pairs.row[k]] = true;
    }
    barrier = new Barrier(size, program.weight);
    scales = new NodeScales(program);
    scale = scales.of;
    inPlay = new double[size];
    slopes = new double[size];
    stiffness = new double[size];
    diagonal = new double[size];
    force = new double[size];
    step = new double[size];
    valueStep = new double[size];
  }

  /** The work of all solves so far, in units of about one multiplication. */
  public long work() {
    return workOnParts + (system == null ? 0 : iterations * (system.operations() + 100L * size));
  }

  /** Solves from the given values and row multipliers, which are left as they are. */
  public Point solve(double[] values, double[] multipliers, Settings settings) {
    start(values, multipliers);
    return Subprogram.pays(inPlay) ? solvePart(settings) : iterate(settings);
  }

  private Point solvePart(Settings settings) {
    Subprogram sub = new Subprogram(program, inPlay, x, y);
    InteriorPoint method = new InteriorPoint(sub.part, interrupted);
    Point point = method.solve(sub.select(x), sub.select(y), settings);
    workOnParts += method.work();
    return sub.expand(point, derivatives);
  }

  private Point iterate(Settings settings) {
    startBarrier(settings.spread());
    double goal = settings.optimality() * costScale;
    double fineGoal =
        Math.min(goal, Math.max(FINEST, settings.finish() / program.usualScale) * costScale);
    Point converged = null;
    int finishingSteps = 0;
    for (int iteration = 0; ; iteration++) {
      measure();
      double mu = barrier.meanProduct(0, 0);
      if (mu <= goal
          && dualError <= Math.max(1e-6, 100 * settings.optimality())
          && isFeasible(settings.feasibility(), Double.POSITIVE_INFINITY)) {
        if (mu <= fineGoal && isFeasible(settings.feasibility(), settings.finish())) {
          return new Point(x, y, true);
        }
        converged = new Point(x.clone(), y.clone(), true);
      }
      if (converged == null
          ? iteration == settings.maxIterations()
          : finishingSteps++ == MOST_FINISHING_STEPS) {
        break;
      }
      // Finishing depends on the units, and the count of work must not.
      iterations += converged == null ? 1 : 0;
      if (interrupted.getAsBoolean() || !advance(mu, converged == null ? goal : fineGoal)) {
        break;
      }
    }
    return converged == null ? new Point(x, y, false) : converged;
  }

  /** The solutions as good as that of the latest solve. It serves until the next solve. */
  public OptimalFace face(Point latest) {
    derivatives.evaluate(latest.values(), latest.multipliers());
    return new OptimalFace(program, derivatives, scales, latest);
  }

  /** The multipliers that a face leaves open. Throws {@link OutOfTime} once interrupted. */
  public LooseMultipliers looseMultipliers(OptimalFace face) {
    return new LooseMultipliers(face, DependentRows.of(face, system()), interrupted);
  }

  /** What a typical variable's scale was worth in the latest solve. */
  public double typicalCost() {
    return costScale;
  }

  /** Takes one step; false if none can be taken. */
  private boolean advance(double mu, double goal) {
    if (mu <= goal && dualError <= 1e-6) {
      // Only the rows are left to meet. Long steps along a flat optimum would keep upsetting them.
      damping = Math.max(1e-5, 40 * damping);
    }
    try {
      if (!factor() || !takeStep(mu, goal)) {
        return false;
      }
    } catch (OutOfTime abandoned) {
      return false;
    }
    derivatives.evaluate(x, y);
    return true;
  }

  /** Whether rows and bounds hold to both a share of their scale and an amount, rounding apart. */
  private boolean isFeasible(double share, double amount) {
    double[] allowed = valueStep;
    for (int node = 0; node < size; node++) {
      allowed[node] = Math.min(share * scale[node], amount) + ROUNDING * Math.abs(x[node]);
    }
    Entries jacobian = derivatives.jacobian;
    for (int k = 0; k < jacobian.size; k++) {
      allowed[jacobian.row[k]] += ROUNDING * Math.abs(jacobian.value[k] * x[jacobian.column[k]]);
    }
    for (int node = 0; node < size; node++) {
      if (program.isRow[node]
          && pinned[node]
          && !(Math.abs(x[node] - program.min[node]) <= allowed[node])) {
        return false;
      }
    }
    return barrier.holdsTo(allowed);
  }

  /** Ordered and analysed in the first step, since that can take longer than all the steps do. */
  private NewtonSystem system() {
    if (system == null) {
      system = new NewtonSystem(derivatives, equation, program, interrupted);
    }
    return system;
  }

  private void start(double[] values, double[] multipliers) {
    x = values.clone();
    y = multipliers.clone();
    damping = 0;
    for (int node = 0; node < size; node++) {
      pinned[node] = program.isPinned(node);
      boolean unbounded =
          Double.isInfinite(program.min[node]) && Double.isInfinite(program.max[node]);
      inPlay[node] = (program.isRow[node] ? unbounded : pinned[node]) ? 0 : 1;
      x[node] = Math.max(program.min[node], Math.min(program.max[node], x[node]));
      y[node] *= inPlay[node];
    }
    derivatives.evaluate(x, y);
    derivatives.lagrangianSlopes(y, slopes);
    scales.measure(derivatives, inPlay);
    costScale = scales.cost();
  }

  private void startBarrier(double spread) {
    barrier.clear();
    double mu = spread * costScale;
    for (int node = 0; node < size; node++) {
      if (!pinned[node]) {
        double value = program.isRow[node] ? slopes[node] : x[node];
        double pull = program.isRow[node] ? pull(node) : slopes[node];
        double margin =
            Math.min(spread, 0.5) * Math.min(scale[node], program.max[node] - program.min[node]);
        // A row cannot drift without its variables, and its scale may start near 0.
        double near = program.isRow[node] ? Double.POSITIVE_INFINITY : Program.NEAR * scale[node];
        Barrier.Start start = new Barrier.Start(mu, margin, near);
        barrier.add(node, 1, program.min[node], value, start, pull);
        barrier.add(node, -1, program.max[node], value, start, pull);
      }
    }
    barrier.rest();
    barrier.netMultipliers(force);
    for (int node = 0; node < size; node++) {
      if (program.isRow[node] && !pinned[node]) {
        y[node] = force[node] / program.weight[node];
      }
    }
  }

  private void measure() {
    derivatives.lagrangianSlopes(y, slopes);
    barrier.netMultipliers(force);
    double worstSlope = 0;
    double largestForce = costScale;
    scaledPrimalError = 0;
    for (int node = 0; node < size; node++) {
      if (!program.isRow[node]) {
        worstSlope =
            larger(worstSlope, Math.abs(slopes[node] - force[node]) * scale[node] * inPlay[node]);
        continue;
      }
      x[node] = slopes[node];
      largestForce = larger(largestForce, Math.abs(pull(node)) * scale[node]);
      if (pinned[node]) {
        double error = Math.abs(x[node] - program.min[node]);
        scaledPrimalError = larger(scaledPrimalError, error / scale[node]);
      }
    }
    barrier.update(x, stiffness);
    dualError = worstSlope / largestForce;
  }

  /** Factors, damping the variables until the step leads downhill on the rows' surface. */
  private boolean factor() {
    damping = damping < 1e-8 ? 0 : damping / 4;
    while (damping < MOST_DAMPING) {
      for (int node = 0; node < size; node++) {
        double unit = scales.curvature(node);
        if (!program.isRow[node]) {
          diagonal[node] =
              stiffness[node] + (REGULARISATION + damping) * unit * program.weight[node];
        } else if (stiffness[node] > 0) {
          diagonal[node] = -1 / stiffness[node];
        } else {
          diagonal[node] = -(paired[node] ? PAIRED_REGULARISATION : REGULARISATION) / unit;
        }
      }
      if (system().factor(diagonal, inPlay) == rows) {
        return true;
      }
      damping = Math.max(1e-7, 10 * damping);
    }
    return false;
  }

  private boolean takeStep(double mu, double goal) {
    findDirection(false);
    double primal = barrier.primalStep(1);
    double dual = barrier.dualStep(1);
    double fall = mu == 0 ? 0 : barrier.meanProduct(primal, dual) / mu;
    // Nonlinear rows stall if the barrier fades while they are still far from met.
    double floor = Math.max(goal / 3, Math.min(mu / 2, 0.01 * scaledPrimalError * costScale));
    double aim = Math.max(floor, mu * Math.min(1, fall * fall * fall));
    barrier.aimAt(aim, Math.min(primal, dual) > 0.1 ? 1 : primal * dual);
    if (!findDirection(mu < 1e-5 * costScale)) {
      return false;
    }
    double share = Math.max(TO_BOUNDARY, 1 - Math.max(1e-5, mu / costScale));
    primal = barrier.primalStep(share);
    dual = barrier.dualStep(share);
    barrier.advance(primal, dual);
    for (int node = 0; node < size; node++) {
      if (program.isRow[node]) {
        y[node] += dual * step[node] / program.weight[node];
      } else {
        x[node] += primal * step[node];
      }
    }
    return true;
  }

  /** Solves for the step of each variable and row multiplier; false if it is not finite. */
  private boolean findDirection(boolean finely) {
    barrier.forces(force);
    for (int node = 0; node < size; node++) {
      if (!program.isRow[node]) {
        step[node] = (force[node] - slopes[node]) * inPlay[node];
      } else if (stiffness[node] > 0) {
        step[node] = (force[node] - pull(node)) * diagonal[node];
      } else {
        step[node] = inPlay[node] == 0 ? 0 : x[node] - program.min[node];
      }
    }
    if (finely) {
      system().solveFinely(step);
    } else {
      system().solve(step);
    }
    double sum = 0;
    for (int node = 0; node < size; node++) {
      valueStep[node] =
          program.isRow[node]
              ? (pull(node) + step[node] - force[node]) * diagonal[node]
              : step[node];
      sum += Math.abs(step[node]);
    }
    barrier.follow(valueStep);
    return sum < 1e100;
  }

  /** A row's multiplier in the Lagrangian. */
  private double pull(int row) {
    return program.weight[row] * y[row];
  }

  /** Math.max without its care for signed zeros, which is slow in a hot loop. It keeps a NaN. */
  private static double larger(double most, double value) {
    return value <= most || Double.isNaN(most) ? most : value;
  }
}
