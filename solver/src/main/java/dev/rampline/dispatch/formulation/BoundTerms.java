package dev.rampline.dispatch.formulation;

import dev.rampline.model.Problem;

/** The terms of a Lagrangian bound, by interval and in the program's cost. */
public final class BoundTerms {
  private final Problem problem;
  private final double[] byInterval;

  public BoundTerms(Problem problem) {
    this.problem = problem;
    byInterval = new double[problem.series().length()];
  }

  /** Adds a cost per hour that lasts as long as the interval does. */
  public void addRate(int t, double perHour) {
    byInterval[t] += problem.share(t) * perHour;
  }

  /** Adds a part of the program's cost that belongs to no one interval. */
  public void addWhole(double cost) {
    byInterval[0] += cost;
  }

  public double[] byInterval() {
    return byInterval.clone();
  }
}
