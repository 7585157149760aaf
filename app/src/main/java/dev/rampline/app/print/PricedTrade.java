package dev.rampline.app.print;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import java.util.List;

/**
 * What a connection does in an interval, and at which prices per MWh.
 *
 * @param mw positive for an import
 * @param buyingPrice with the import fee
 */
public record PricedTrade(String connection, double mw, double buyingPrice, double sellingPrice) {
  /** One for each connection, in the case's order. */
  static List<PricedTrade> allOf(Problem problem, int t, Interval decided) {
    return problem.system().connections().stream()
        .map(
            unit ->
                new PricedTrade(
                    unit.id(),
                    decided.powerMw().getOrDefault(unit.id(), 0.0),
                    unit.buyingPrice(problem.series(), t),
                    unit.sellingPrice(problem.series(), t)))
        .toList();
  }
}
