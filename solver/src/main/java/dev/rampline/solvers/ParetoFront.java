package dev.rampline.solvers;

import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Schedules of which none has both less cost and less emission than another, and the best
 * compromise among them by the fuzzy-min rule of Chaudhary et al. (2024), equations 36 and 37.
 */
public final class ParetoFront {
  public static final int DEFAULT_SOLVES = 21;

  /** Totals that differ by less than this share are the same. */
  private static final double SAME = 1e-9;

  private final List<Schedule> points;

  private ParetoFront(List<Schedule> points) {
    this.points = List.copyOf(points);
  }

  /**
   * Solves for least cost, for least emission and for weighted sums between them. The problem's own
   * weights play no part. A deadline or a time limit holds for all the solves together.
   */
  public static ParetoFront trace(
      Solver solver, Problem problem, SolveOptions options, int solves) {
    return of(new WeightSweep(solver, problem, options, solves).schedules());
  }

  /** The front of at least one schedule. If all fall short, it is the one that does so least. */
  static ParetoFront of(List<Schedule> schedules) {
    List<Schedule> feasible = schedules.stream().filter(s -> s.shortfalls().isEmpty()).toList();
    if (feasible.isEmpty()) {
      return new ParetoFront(
          List.of(Collections.min(schedules, Comparator.comparingDouble(ParetoFront::shortfall))));
    }
    List<Schedule> byCost = new ArrayList<>(feasible);
    byCost.sort(Comparator.comparingDouble(Schedule::cost).thenComparingDouble(Schedule::emission));
    List<Schedule> front = new ArrayList<>();
    for (Schedule next : byCost) {
      if (front.isEmpty() || emitsLess(next, front.get(front.size() - 1))) {
        front.add(next);
      }
    }
    return new ParetoFront(front);
  }

  /** From the least cost to the least emission. */
  public List<Schedule> points() {
    return points;
  }

  /** The point whose less satisfied aim is best satisfied; the cheapest, if several are. */
  public Schedule compromise() {
    return Collections.max(points, Comparator.comparingDouble(this::satisfaction));
  }

  /** The lesser of a point's two memberships, each 1 at the front's best and 0 at its worst. */
  public double satisfaction(Schedule point) {
    Schedule cheapest = points.get(0);
    Schedule cleanest = points.get(points.size() - 1);
    return Math.min(
        membership(point.cost(), cheapest.cost(), cleanest.cost()),
        membership(point.emission(), cleanest.emission(), cheapest.emission()));
  }

  private static double membership(double value, double best, double worst) {
    return value <= best ? 1 : Math.max(0, (worst - value) / (worst - best));
  }

  private static boolean emitsLess(Schedule one, Schedule other) {
    return one.emission() < other.emission() - SAME * Math.abs(other.emission());
  }

  private static double shortfall(Schedule schedule) {
    return schedule.shortfalls().stream().mapToDouble(missed -> Math.abs(missed.amount())).sum();
  }
}
