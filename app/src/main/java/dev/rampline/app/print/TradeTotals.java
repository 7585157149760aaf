package dev.rampline.app.print;

import dev.rampline.model.GridConnection;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import java.util.List;

/**
 * What all connections traded in a run of decisions.
 *
 * @param earned by exports, and by imports at a negative price
 */
public record TradeTotals(double importedMwh, double exportedMwh, double earned) {
  public static final TradeTotals NONE = new TradeTotals(0, 0, 0);

  public static TradeTotals of(Problem problem, List<Interval> plan) {
    TradeTotals totals = NONE;
    for (GridConnection unit : problem.system().connections()) {
      for (int t = 0; t < plan.size(); t++) {
        double mw = plan.get(t).powerMw().getOrDefault(unit.id(), 0.0);
        double hours = problem.hours(t);
        totals =
            totals.plus(
                new TradeTotals(
                    hours * Math.max(0, mw),
                    hours * Math.max(0, -mw),
                    hours * Math.max(0, -unit.costAt(problem.series(), t, mw))));
      }
    }
    return totals;
  }

  public TradeTotals plus(TradeTotals other) {
    return new TradeTotals(
        importedMwh + other.importedMwh, exportedMwh + other.exportedMwh, earned + other.earned);
  }

  /** The lines of a table of totals, for a run whose cost is net of what it earned. */
  public List<List<String>> lines(double cost) {
    double spent = cost + earned;
    Digits money = Digits.ofTotal(Math.max(Math.abs(spent), earned));
    PowerFormat energy = PowerFormat.upTo(Math.max(importedMwh, exportedMwh), 2);
    return List.of(
        List.of("spent", money.format(spent)),
        List.of("earned", money.format(earned), "the cost is what was spent less this"),
        List.of("imported", energy.format(importedMwh), energy.measure("MWh")),
        List.of("exported", energy.format(exportedMwh), energy.measure("MWh")));
  }
}
