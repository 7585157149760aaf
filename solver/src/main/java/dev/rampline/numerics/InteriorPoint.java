package dev.rampline.numerics;

import java.util.function.BooleanSupplier;

/**
 * Mehrotra's primal-dual predictor-corrector method. It finds the optimum of a convex program and a
 * local one of any other. One instance solves its program many times, on one thread.
 */
public final class InteriorPoint {
  /** The error that a few operations on doubles leave, as a share of their operands. */
  static final double ROUNDING = 1e-15;

  /** A dual error that is small enough for any solve. */
  static final double STATIONARY = 1e-6;

  private static final int MOST_FINISHING_STEPS = 4;

  /** The least barrier parameter that those steps aim for. */
  private static final double FINEST = 1e-13;

  private final Program program;
  private final BooleanSupplier interrupted;
  private final Iterate at;
  private final NewtonStep step;
  private long iterations;
  private long workOnParts;

  /** A solve gives up once {@code interrupted} is true, even in the middle of a step. */
  public InteriorPoint(Program program, BooleanSupplier interrupted) {
    this.program = program;
    this.interrupted = interrupted;
    at = new Iterate(program);
    step = new NewtonStep(at, interrupted);
  }

  /** The work of all solves so far, in units of about one multiplication. */
  public long work() {
    return workOnParts + iterations * step.work();
  }

  /** Solves from the given values and row multipliers, which are left as they are. */
  public Point solve(double[] values, double[] multipliers, Settings settings) {
    at.moveTo(values, multipliers);
    return Subprogram.pays(at.inPlay) ? solvePart(settings) : iterate(settings);
  }

  private Point solvePart(Settings settings) {
    Subprogram sub = new Subprogram(program, at.inPlay, at.x, at.y);
    InteriorPoint method = new InteriorPoint(sub.part, interrupted);
    Point point = method.solve(sub.select(at.x), sub.select(at.y), settings);
    workOnParts += method.work();
    return sub.expand(point, at.derivatives);
  }

  private Point iterate(Settings settings) {
    at.startBarrier(settings.spread());
    step.reset();
    double costScale = typicalCost();
    double goal = settings.optimality() * costScale;
    double fineGoal =
        Math.min(goal, Math.max(FINEST, settings.finish() / program.usualScale) * costScale);
    Point converged = null;
    int finishingSteps = 0;
    for (int iteration = 0; ; iteration++) {
      at.measure();
      double mu = at.barrier.meanProduct();
      if (mu <= goal
          && at.dualError <= Math.max(STATIONARY, 100 * settings.optimality())
          && at.isFeasible(settings.feasibility(), Double.POSITIVE_INFINITY)) {
        if (mu <= fineGoal && at.isFeasible(settings.feasibility(), settings.finish())) {
          return new Point(at.x, at.y, true);
        }
        converged = new Point(at.x.clone(), at.y.clone(), true);
      }
      if (converged == null
          ? iteration == settings.maxIterations()
          : finishingSteps++ == MOST_FINISHING_STEPS) {
        break;
      }
      // Finishing depends on the units, and the count of work must not.
      iterations += converged == null ? 1 : 0;
      if (interrupted.getAsBoolean() || !step.take(converged == null ? goal : fineGoal)) {
        break;
      }
    }
    return converged == null ? new Point(at.x, at.y, false) : converged;
  }

  /** The solutions as good as that of the latest solve. It serves until the next solve. */
  public OptimalFace face(Point latest) {
    at.derivatives.evaluate(latest.values(), latest.multipliers());
    return new OptimalFace(program, at.derivatives, at.scales, latest);
  }

  /** The multipliers that a face leaves open. Throws {@link OutOfTime} once interrupted. */
  public LooseMultipliers looseMultipliers(OptimalFace face) {
    return new LooseMultipliers(face, DependentRows.of(face, step.system()), interrupted);
  }

  /** What a typical variable's scale was worth in the latest solve. */
  public double typicalCost() {
    return at.scales.cost();
  }
}
