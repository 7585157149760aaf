package dev.rampline.dispatch.search;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Searches again with other prices on the budgets. A relaxation's prices can be well off where it
 * is loose, and a search that goes by them then chooses pieces which keep the budgets only at great
 * cost.
 */
public final class Repricing {
  /** Below this gap the prices were good enough. */
  private static final double WIDE_GAP = 0.01;

  private static final int MOST_ROUNDS = 2;

  /**
   * The most that a price changes by in the first round. Each further one takes the root of that.
   */
  private static final double FIRST_STEP = 1.5;

  /**
   * With its pieces fixed a solution overstates what a budget is worth, so a first price is this
   * share of that.
   */
  private static final double FIRST_SHARE = 0.1;

  private Repricing() {}

  /** The best of the searches, with the best of their bounds. */
  public static DispatchSearch best(
      DispatchSearch first,
      BiFunction<Problem, Premises, DispatchSearch> searching,
      Effort effort) {
    DispatchSearch latest = first;
    DispatchSearch best = first;
    double step = FIRST_STEP;
    for (int round = 0; round < MOST_ROUNDS && isWide(best) && !effort.isPastRefining(); round++) {
      List<Double> used = latest.program().budgets.prices();
      List<Double> prices = moved(used, latest.wantedBudgetPrices(), step);
      if (prices.equals(used)) {
        break;
      }
      latest =
          searching.apply(
              first.program().problem,
              Premises.NONE
                  .withOverrunShare(first.program().premises.overrunShare())
                  .withBudgetPrices(prices));
      best = latest.cost() < best.cost() ? latest.alsoProving(best) : best.alsoProving(latest);
      step = Math.sqrt(step);
    }
    return best;
  }

  private static boolean isWide(DispatchSearch search) {
    double objective = search.cost() * search.program().problem.system().hours();
    return search.hasSolution()
        && Double.isFinite(search.lowerBound())
        && objective - search.lowerBound() > WIDE_GAP * Math.abs(objective);
  }

  private static List<Double> moved(List<Double> from, List<Double> towards, double step) {
    List<Double> prices = new ArrayList<>();
    for (int k = 0; k < from.size(); k++) {
      double price = from.get(k);
      prices.add(
          price == 0
              ? FIRST_SHARE * towards.get(k)
              : Math.max(price / step, Math.min(price * step, towards.get(k))));
    }
    return prices;
  }
}
