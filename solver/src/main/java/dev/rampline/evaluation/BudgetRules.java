package dev.rampline.evaluation;

import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What budgets count, and whether each is kept in each of its cycles. Not API. */
public final class BudgetRules {
  /** What shortfalls call it. They have the budget's id in the place of a unit's. */
  public static final String EXCEEDED = "budget exceeded";

  /** The share of a cap that rounding may add to its use. */
  public static final double RELATIVE_TOLERANCE = 1e-6;

  private static final Emission ENERGY = new Emission(0, 1, 0, 0, 0);

  private BudgetRules() {}

  /** What a budget counts of a unit that is on, per hour and by its power. */
  public static Emission curve(Budget budget, Unit unit) {
    return budget.of() == Budget.Of.ENERGY ? ENERGY : FleetRules.of(unit).emission(unit);
  }

  /** Whether negative power counts as none. Only a thermal unit's emission is taken as it is. */
  public static boolean countsPositivePower(Budget budget, Unit unit) {
    return budget.of() == Budget.Of.ENERGY || !(unit instanceof Generator);
  }

  /** What the decisions of interval {@code t} use of a budget in an hour. */
  public static double usePerHour(Budget budget, Problem problem, int t, Interval decided) {
    double sum = 0;
    for (Unit unit : budget.members(problem.system())) {
      if (problem.series().isAvailable(unit.id(), t)) {
        sum += usePerHour(budget, unit, decided);
      }
    }
    return sum;
  }

  /** The same for one of its units that is in service. */
  public static double usePerHour(Budget budget, Unit unit, Interval decided) {
    double mw = decided.powerMw().getOrDefault(unit.id(), 0.0);
    return FleetRules.isSwitchedOff(unit, decided)
        ? 0
        : curve(budget, unit).at(countsPositivePower(budget, unit) ? Math.max(0, mw) : mw);
  }

  /** About the most that one more MWh can use of a budget; 1 if none does. */
  public static double mostPerMwh(Budget budget, Case system) {
    double sizeMw = SystemSize.of(system).mw();
    double most = 0;
    for (Unit unit : budget.members(system)) {
      Emission curve = curve(budget, unit);
      double mw = Math.min(UnitKinds.of(unit).ratingMw(unit), sizeMw);
      double stepMw = mw / 100;
      if (mw > 0) {
        most =
            Math.max(
                most, Math.max(curve.at(mw) / mw, (curve.at(mw) - curve.at(mw - stepMw)) / stepMw));
      }
    }
    return most > 0 ? most : 1;
  }

  static void apply(Ledger ledger) {
    Case system = ledger.problem().system();
    for (BudgetCycles.Allowance allowance : ledger.problem().allowances()) {
      Budget budget = allowance.budget();
      double rounding = Math.min(Ledger.LOOSEST, mostPerMwh(budget, system) * ledger.tolerance());
      Limit limit =
          Limit.oneSided(EXCEEDED, budget.measure(system))
              .softened()
              .withTolerance(rounding + RELATIVE_TOLERANCE * allowance.cap());
      ledger.require(
          allowance.to() - 1,
          budget.id(),
          limit,
          planned(allowance, ledger.problem(), ledger.intervals()),
          Double.NEGATIVE_INFINITY,
          allowance.left());
    }
  }

  /** By budget id, what the first cycle will have used by its end. There are no prices. */
  public static Map<String, Budget.Use> uses(Problem problem, List<Interval> plan) {
    Map<String, Budget.Use> uses = new LinkedHashMap<>();
    for (BudgetCycles.Allowance allowance : problem.allowances()) {
      if (allowance.from() == 0) {
        uses.put(
            allowance.budget().id(),
            new Budget.Use(allowance.spent() + planned(allowance, problem, plan), null));
      }
    }
    return uses;
  }

  private static double planned(
      BudgetCycles.Allowance allowance, Problem problem, List<Interval> plan) {
    return IntStream.range(allowance.from(), allowance.to())
        .mapToDouble(
            t -> problem.hours(t) * usePerHour(allowance.budget(), problem, t, plan.get(t)))
        .sum();
  }
}
