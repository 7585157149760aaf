package dev.rampline.dispatch.search;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Budget;
import dev.rampline.model.Problem;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Puts budgets in their place: they are kept at any cost in money, and give way before any load
 * does. No one price of an overrun does both, so where the usual one leaves a shortfall, others are
 * tried.
 */
public final class Overruns {
  /**
   * As multiples of the price of unserved energy. A store or a CHP unit may use several MWh to
   * serve one.
   */
  private static final double KEEPING = 100;

  private static final double YIELDING = 0.1;
  private static final double YIELDING_FREELY = 0.005;

  private Overruns() {}

  /** What a search's schedule lacks, in MWh. */
  private record Lack(DispatchSearch search, double shedMwh, double overrunMwh) {
    static Lack of(DispatchSearch search) {
      Problem problem = search.program().problem;
      Evaluation evaluation = Evaluator.evaluate(problem, search.intervals());
      double overrunMwh = 0;
      for (Budget budget : problem.system().budgets()) {
        double amount =
            evaluation.violations().stream()
                .filter(
                    each ->
                        each.what().equals(BudgetRules.EXCEEDED) && budget.id().equals(each.unit()))
                .mapToDouble(Violation::amount)
                .sum();
        overrunMwh += amount / BudgetRules.mostPerMwh(budget, problem.system());
      }
      return new Lack(search, evaluation.imbalanceMwh(), overrunMwh);
    }

    /** The other only if it sheds less or, shedding no more, overruns less. */
    Lack orLess(Lack other) {
      double tolerance = search.program().size.tolerance() * search.program().length();
      boolean less =
          other.shedMwh < shedMwh - tolerance
              || (other.shedMwh <= shedMwh + tolerance
                  && (other.overrunMwh < overrunMwh - tolerance
                      || (other.overrunMwh == 0 && overrunMwh > 0)));
      return other.search.hasSolution() && less ? other : this;
    }
  }

  /** The search at the usual price of an overrun, unless another lacks less. */
  public static DispatchSearch least(Function<Premises, DispatchSearch> searching, Effort effort) {
    DoubleFunction<Lack> at =
        share -> Lack.of(searching.apply(Premises.NONE.withOverrunShare(share)));
    Lack usual = Lack.of(searching.apply(Premises.NONE));
    Lack least = usual;
    if (usual.shedMwh > 0 && !effort.isPastRefining()) {
      least = usual.orLess(at.apply(YIELDING_FREELY));
    }
    if (!effort.isPastRefining() && least.overrunMwh > 0) {
      least = least.orLess(at.apply(least.equals(usual) ? KEEPING : YIELDING));
    }
    return least.search;
  }
}
