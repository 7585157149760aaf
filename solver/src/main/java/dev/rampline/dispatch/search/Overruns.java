package dev.rampline.dispatch.search;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.ReservePolicy;
import dev.rampline.model.internal.Checks;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;

/**
 * Puts budgets in their place: they are kept at any cost in money, and give way before any load
 * does. No one price of an overrun does both, so where the usual one leaves a shortfall, others are
 * tried.
 */
public final class Overruns {
  /**
   * Overrun shares that let a budget give way for load which takes many MWh to serve, as through a
   * store.
   */
  private static final double YIELDING = 0.1;

  private static final double YIELDING_FREELY = 0.005;

  /** How many times dearer an overrun is made, to see whether the budget can be kept. */
  private static final double KEEPING = 100;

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
  public static DispatchSearch least(
      Problem problem, BiFunction<Problem, Premises, DispatchSearch> searching, Effort effort) {
    DoubleFunction<Lack> at =
        share -> Lack.of(searching.apply(problem, Premises.NONE.withOverrunShare(share)));
    Lack usual = Lack.of(searching.apply(problem, Premises.NONE));
    Lack least =
        usual.shedMwh > 0 && !effort.isPastRefining()
            ? usual.orLess(at.apply(YIELDING_FREELY))
            : usual;
    if (least.overrunMwh == 0 || effort.isPastRefining()) {
      return least.search;
    }
    if (usual.shedMwh == 0) {
      return usual.orLess(Lack.of(searching.apply(withDearShortfalls(problem), Premises.NONE)))
          .search;
    }
    return least.orLess(at.apply(least.equals(usual) ? KEEPING : YIELDING)).search;
  }

  /**
   * Shedding is made dearer with the overrun, or it would take its place. Missing reserve is not.
   */
  private static Problem withDearShortfalls(Problem problem) {
    Case system = problem.system();
    ReservePolicy reserve =
        system.reserve().withShortfallCost(system.reserve().shortfallCost(system.unservedCost()));
    double unservedCost = Math.min(Checks.LARGEST, KEEPING * system.unservedCost());
    return problem.withSystem(
        system.toBuilder().unservedCost(unservedCost).reserve(reserve).build());
  }
}
