package dev.rampline.dispatch.program;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Interval;
import dev.rampline.numerics.InteriorPoint;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves the program with its pieces fixed as some values lie, by the interior-point method. */
public final class Polisher {
  private static final Settings COLD = new Settings(0.3, 1e-10, 1e-9, 150);
  private static final Settings LOOSE = new Settings(0.003, 1e-5, 1e-4, 40);
  private static final Settings TIGHT = new Settings(0.001, 1e-10, 1e-9, 60);
  private static final Settings FINE = new Settings(0.3, 1e-12, 1e-9, 60);

  /** The share of the evaluator's tolerance that an exact solve tries to leave in any row. */
  private static final double FINISH = 1e-3;

  private static final int MOST_NARROWINGS = 12;

  /** For a relaxation that only guides the search, and so need not be solved as finely. */
  private static final Settings ROUGH =
      new Settings(COLD.spread(), 1e-7, 1e-6, COLD.maxIterations());

  /** Where a plan covers less of the horizon, the middle of the ranges is the better start. */
  private static final double WARM_COVERAGE = 0.9;

  private static final double WARM_SPREAD = 0.03;
  private static final int WARM_ITERATIONS = 40;

  /** A shortage can raise prices by decades, which a wider start reaches more surely. */
  private static final double SHORTAGE_SPREAD = 300;

  private static final double NO_PRICE = 1e-4;

  private final DispatchProgram dispatch;
  private final Effort effort;
  final InteriorPoint method;
  private double typicalCost;
  private @Nullable Point latest;

  /** A converged solution and its true cost per hour. */
  public record Solution(Point point, double cost) {}

  public Polisher(DispatchProgram dispatch, Effort effort) {
    this.dispatch = dispatch;
    this.effort = effort;
    method = new InteriorPoint(dispatch.program, effort::isOverdue);
  }

  /** Solves the relaxation, starting from as much of an earlier plan as there is. */
  public Point relax(List<Interval> plan) {
    Point relaxed = relaxation(plan);
    typicalCost = method.typicalCost();
    return relaxed;
  }

  private Point relaxation(List<Interval> plan) {
    Settings cold = dispatch.isRelaxed() ? ROUGH : COLD;
    double[] y = new double[dispatch.program.size()];
    if (plan.size() >= WARM_COVERAGE * dispatch.length()) {
      Point planned = dispatch.pointOf(plan);
      Point warm =
          solve(
              Stage.RELAXED,
              planned.values(),
              planned.multipliers(),
              cold.withSpread(WARM_SPREAD).withMaxIterations(WARM_ITERATIONS));
      if (warm.converged()) {
        return warm;
      }
    }
    Point point = solve(Stage.RELAXED, dispatch.start(), y, cold);
    return point.converged() || effort.isOverdue()
        ? point
        : solve(Stage.RELAXED, dispatch.start(), y, cold.withSpread(SHORTAGE_SPREAD));
  }

  /**
   * Solves a stage on the pieces that {@code x} lies in, and moves x onto them. Null on failure. It
   * is not begun once the effort is overdue.
   */
  public @Nullable Solution polish(Stage stage, double[] x, Point near, Chance chance) {
    effort.stopIfOverdue();
    Settings settings = stage == Stage.EXACT ? TIGHT : LOOSE;
    return narrowed(solve(stage, x, near.multipliers(), settings), stage, chance);
  }

  /** As {@link #polish}, but from a wide start: slower, and surer. */
  public @Nullable Solution polishPatiently(double[] x, Point near) {
    effort.stopIfOverdue();
    return narrowed(solve(Stage.EXACT, x, near.multipliers(), COLD), Stage.EXACT, Chance.PLAIN);
  }

  /**
   * Solves exactly on the pieces that {@code start} lies in and under some further restrictions,
   * but leaves open what {@link #narrowed} would close.
   */
  public Point restricted(double[] start, Runnable restrictions, Point near) {
    effort.stopIfOverdue();
    dispatch.prepare(Stage.EXACT, start);
    restrictions.run();
    return solveSurely(near.values(), near.multipliers(), TIGHT.withSpread(WARM_SPREAD));
  }

  /** What a typical variable's scale is worth in the relaxation, once that is solved. */
  public double typicalCost() {
    return typicalCost;
  }

  public double typicalPrice() {
    return typicalCost / dispatch.size.mw();
  }

  /** A price below this is only a solve's noise. */
  public double noPrice() {
    return NO_PRICE * typicalPrice();
  }

  /** Solves the program as it stands, from near a solution. */
  Point solveAgain(Point near) {
    return solve(near.values(), near.multipliers(), TIGHT);
  }

  /** Solves the program as it stands, from a wide start and to the last digits. */
  Point solveFinely(Point near) {
    return solve(near.values(), near.multipliers(), FINE);
  }

  /** Whether the program still stands as it did when a point was solved for. */
  public boolean isLatest(Point point) {
    return point == latest;
  }

  /** A converged point as a solution, or null if a unit makes use of a relaxation there. */
  public @Nullable Solution asItIs(Point point) {
    return dispatch.usesRelaxation(point.values())
        ? null
        : new Solution(point, dispatch.cost(point.values()));
  }

  /** Re-solves from the latest solve until no unit makes use of a relaxation. */
  public @Nullable Solution narrowed(Point solved, Stage stage, Chance chance) {
    Point point = solved;
    for (int pass = 0; point.converged() && pass < MOST_NARROWINGS; pass++) {
      double[] x = point.values().clone();
      if (stage != Stage.EXACT || !dispatch.narrow(point, x, chance)) {
        return new Solution(point, dispatch.cost(x));
      }
      point = solveSurely(x, point.multipliers(), TIGHT);
    }
    return null;
  }

  private Point solveSurely(double[] x, double[] y, Settings first) {
    Point point = solve(x, y, first);
    return point.converged() || effort.isOverdue() ? point : solve(x, y, COLD);
  }

  private Point solve(Stage stage, double[] x, double[] y, Settings settings) {
    dispatch.prepare(stage, x);
    return solve(x, y, settings);
  }

  private Point solve(double[] x, double[] y, Settings settings) {
    long before = method.work();
    boolean exact = settings.feasibility() <= TIGHT.feasibility();
    Point point =
        method.solve(
            x, y, exact ? settings.withFinish(FINISH * dispatch.size.tolerance()) : settings);
    effort.spend(method.work() - before);
    latest = point;
    return point;
  }
}
