package dev.rampline.dispatch.context;

import java.util.List;

/**
 * What is taken as settled when a program is built.
 *
 * @param budgetPrices for each of {@code Problem.allowances()}; empty if they are not known yet
 * @param overrunShare what overrunning a budget by a MWh costs, as a multiple of leaving one
 *     unserved
 */
public record Premises(
    Commitments commitments,
    List<Direction> directions,
    List<Double> budgetPrices,
    double overrunShare) {
  /** An overrun usually comes before unserved energy, and after missing reserve. */
  private static final double USUAL_OVERRUN_SHARE = 0.75;

  public static final Premises NONE =
      new Premises(Commitments.NONE, List.of(), List.of(), USUAL_OVERRUN_SHARE);

  /** A store or a connection only gives, or only takes, in an interval. */
  public record Direction(String unit, int t, boolean giving) {}

  public Premises with(Commitments value) {
    return new Premises(value, directions, budgetPrices, overrunShare);
  }

  public Premises withDirections(List<Direction> value) {
    return new Premises(commitments, value, budgetPrices, overrunShare);
  }

  public Premises withBudgetPrices(List<Double> value) {
    return new Premises(commitments, directions, value, overrunShare);
  }

  public Premises withOverrunShare(double value) {
    return new Premises(commitments, directions, budgetPrices, value);
  }
}
