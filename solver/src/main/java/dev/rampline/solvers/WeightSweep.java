package dev.rampline.solvers;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Weights;
import dev.rampline.model.internal.Deadline;
import dev.rampline.model.kinds.SystemSize;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Solves one problem for a range of weights, from cost alone to emission alone. */
final class WeightSweep {
  private static final int MOST_SOLVES = 1001;

  /** Cost keeps this weight at the clean end, so that the cheapest of equally clean plans wins. */
  private static final double TIE_BREAK = 1e-5;

  /** The two ends and the middle must fit in a deadline; the other points refine them. */
  private static final int ESSENTIAL_SOLVES = 3;

  private final Solver solver;
  private final Problem problem;
  private final SolveOptions options;
  private final int solves;
  private final long startNanos = System.nanoTime();
  private final Deadline end;

  WeightSweep(Solver solver, Problem problem, SolveOptions options, int solves) {
    if (solves < ESSENTIAL_SOLVES || solves > MOST_SOLVES) {
      throw new BadInputException(
          "points (" + solves + ") must be from " + ESSENTIAL_SOLVES + " to " + MOST_SOLVES);
    }
    this.solver = solver;
    this.problem = problem;
    this.options = options;
    this.solves = solves;
    end = new Deadline(options.deadline(), startNanos);
  }

  List<Schedule> schedules() {
    Schedule cheapest = solve(Weights.COST);
    if (cheapest.emission() == 0 || end.hasPassed()) {
      return List.of(cheapest);
    }
    Schedule cleanest =
        solve(scaled(TIE_BREAK / money(cheapest), 1 / Math.abs(cheapest.emission()), cheapest));
    List<Schedule> schedules = new ArrayList<>(List.of(cheapest, cleanest));
    double costRange = cleanest.cost() - cheapest.cost();
    double emissionRange = cheapest.emission() - cleanest.emission();
    if (costRange > 0 && emissionRange > 0) {
      for (double share : sharesFromTheMiddle()) {
        if (end.hasPassed()) {
          break;
        }
        schedules.add(solve(scaled((1 - share) / costRange, share / emissionRange, cheapest)));
      }
    }
    return schedules;
  }

  private List<Double> sharesFromTheMiddle() {
    return IntStream.range(1, solves - 1)
        .mapToObj(step -> step / (solves - 1.0))
        .sorted(Comparator.comparingDouble(share -> Math.abs(share - 0.5)))
        .toList();
  }

  /**
   * Weights in the given ratio that value the cheapest schedule at its cost. Larger ones could make
   * shedding load look better than serving it.
   */
  private Weights scaled(double cost, double emission, Schedule cheapest) {
    double money = money(cheapest);
    double scale = money / (cost * money + emission * Math.abs(cheapest.emission()));
    return Weights.of(scale * cost, scale * emission);
  }

  /**
   * The size of a schedule's cost. One that is free counts as costing 1, or less if it is small.
   */
  private double money(Schedule schedule) {
    return Math.max(Math.min(1, SystemSize.of(problem.system()).mw()), Math.abs(schedule.cost()));
  }

  private Schedule solve(Weights weights) {
    SolveOptions share = options;
    Duration deadline = options.deadline();
    if (deadline != null) {
      Duration left = deadline.minus(elapsed());
      Duration third = deadline.dividedBy(ESSENTIAL_SOLVES);
      share = share.withDeadline(left.compareTo(third) < 0 ? left : third);
    }
    Duration timeLimit = options.timeLimit();
    if (timeLimit != null) {
      share = share.withTimeLimit(timeLimit.dividedBy(solves));
    }
    return solver.solve(problem.withSystem(problem.system().withObjective(weights)), share);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
