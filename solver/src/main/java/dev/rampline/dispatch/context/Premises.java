package dev.rampline.dispatch.context;

import java.util.List;

/**
 * What is taken as settled when a program is built.
 *
 * @param budgetPrices for each of {@code Problem.allowances()}; empty if they are not known yet
 */
public record Premises(
    Commitments commitments, List<Direction> directions, List<Double> budgetPrices) {
  public static final Premises NONE = new Premises(Commitments.NONE, List.of(), List.of());

  /** A store or a connection only gives, or only takes, in an interval. */
  public record Direction(String unit, int t, boolean giving) {}

  public Premises with(Commitments value) {
    return new Premises(value, directions, budgetPrices);
  }

  public Premises withDirections(List<Direction> value) {
    return new Premises(commitments, value, budgetPrices);
  }

  public Premises withBudgetPrices(List<Double> value) {
    return new Premises(commitments, directions, value);
  }
}
