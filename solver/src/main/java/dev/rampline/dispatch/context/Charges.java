package dev.rampline.dispatch.context;

import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.Budget;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.Weights;
import dev.rampline.model.kinds.BudgetCycles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the prices of fuel and of budgets make of each unit's running cost. */
public final class Charges {
  public final List<BudgetCycles.Allowance> allowances;

  private final Problem problem;
  private final List<Double> prices;

  /** By unit id, the allowances that its running cost pays for. */
  private final Map<String, List<Integer>> paidFor = new HashMap<>();

  public Charges(Problem problem, List<Double> budgetPrices) {
    this.problem = problem;
    allowances = problem.allowances();
    prices = budgetPrices;
    for (int k = 0; k < allowances.size(); k++) {
      Budget budget = allowances.get(k).budget();
      for (Unit unit : budget.members(problem.system())) {
        if (isInRunningCost(budget, unit)) {
          paidFor.computeIfAbsent(unit.id(), id -> new ArrayList<>()).add(k);
        }
      }
    }
  }

  /**
   * Whether a unit's use of a budget is a smooth curve of its power, and so part of its running
   * cost.
   */
  public static boolean isInRunningCost(Budget budget, Unit unit) {
    return unit instanceof Generator generator
        && (generator.minMw() >= 0 || !BudgetRules.countsPositivePower(budget, unit));
  }

  /** Of one of the {@link #allowances}. */
  public double price(int allowance) {
    return prices.isEmpty() ? 0 : prices.get(allowance);
  }

  /** By interval. A run of intervals that are alike shares one. */
  public Rates[] of(Unit unit) {
    Rates[] rates = new Rates[problem.series().length()];
    List<Double> fuelPrices = problem.series().values(Series.Kind.FUEL_PRICE, unit.id());
    List<Integer> own = paidFor.getOrDefault(unit.id(), List.of());
    for (int t = 0; t < rates.length; t++) {
      boolean varies = t == 0 || !fuelPrices.isEmpty() || !own.isEmpty();
      Rates now = varies ? in(t, fuelPrices.isEmpty() ? 1 : fuelPrices.get(t), own) : rates[0];
      rates[t] = t > 0 && now.equals(rates[t - 1]) ? rates[t - 1] : now;
    }
    return rates;
  }

  private Rates in(int t, double fuelPrice, List<Integer> own) {
    Weights weights = problem.system().objective();
    double emission = weights.emission();
    double energy = 0;
    for (int k : own) {
      BudgetCycles.Allowance allowance = allowances.get(k);
      double price = t >= allowance.from() && t < allowance.to() ? price(k) : 0;
      emission += allowance.budget().of() == Budget.Of.EMISSION ? price : 0;
      energy += allowance.budget().of() == Budget.Of.ENERGY ? price : 0;
    }
    return new Rates(weights.cost() * fuelPrice, emission, energy);
  }
}
