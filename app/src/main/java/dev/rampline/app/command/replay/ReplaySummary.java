package dev.rampline.app.command.replay;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.app.print.TextTable;
import dev.rampline.app.print.TotalsTable;
import dev.rampline.app.replay.Account;
import dev.rampline.app.replay.ReplayResult;
import dev.rampline.app.replay.Simulation;
import dev.rampline.app.replay.Span;
import dev.rampline.model.Case;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Weights;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Quantity;
import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.util.List;

/** The totals that end a replay. */
final class ReplaySummary {
  private static final int SHORTFALLS_SHOWN = 10;

  private ReplaySummary() {}

  static void print(ReplayResult result, PrintWriter out) {
    Case system = result.simulation().system();
    Account executed = result.executed();
    TextTable table = new TextTable().withTextColumn(2);
    table.add("cost", TotalsTable.precise(executed.cost()));
    table.add("emission", TotalsTable.precise(executed.emission()), system.emissionUnit());
    if (!system.objective().equals(Weights.COST) || !executed.shortfalls().isEmpty()) {
      table.add(
          "objective",
          TotalsTable.precise(executed.objective()),
          system.objective() + ", with the price of any imbalance");
    }
    Account hindsight = result.hindsight();
    if (hindsight != null) {
      double regret = executed.objective() - hindsight.objective();
      table.add("with perfect foresight", TotalsTable.precise(hindsight.objective()));
      table.add("regret", TextTable.figure(regret, 2), percent(regret, hindsight.objective(), 3));
    }
    table.add("unserved energy", TextTable.figure(executed.unservedMwh(), 2), "MWh");
    if (executed.renewableMwh() > 0) {
      table.add(
          "curtailed",
          TextTable.figure(executed.curtailedMwh(), 2),
          "MWh, "
              + percent(executed.curtailedMwh(), executed.renewableMwh(), 1)
              + " of the wind and sun");
    }
    for (Quantity quantity : Quantity.values()) {
      addForecastError(table, result.simulation(), quantity);
    }
    List<Double> millis = result.solveMillis();
    table.add(
        "solve time",
        TextTable.figure(millis.get(millis.size() / 2), 1),
        "ms median, " + TextTable.figure(millis.get(millis.size() - 1), 1) + " ms longest");
    table.add("status", executed.shortfalls().isEmpty() ? "FEASIBLE" : "INFEASIBLE");
    table.print(out);
    printShortfalls(executed.shortfalls(), result.simulation().span(), out);
  }

  private static void addForecastError(TextTable table, Simulation simulation, Quantity quantity) {
    double error = 0;
    double actual = 0;
    int count = 0;
    for (Feed feed :
        simulation.feeds().stream().filter(each -> each.quantity() == quantity).toList()) {
      List<Double> happened = simulation.actual(feed);
      List<Double> forecast = simulation.dayAhead(feed);
      for (int t = 0; t < happened.size(); t++, count++) {
        error += Math.abs(forecast.get(t) - happened.get(t));
        actual += Math.abs(happened.get(t));
      }
    }
    if (error > 0) {
      table.add(
          quantity.label() + " forecast error",
          TextTable.figure(error / count, 2),
          quantity.measure() + " on average up to a day ahead, " + percent(error, actual, 1));
    }
  }

  private static void printShortfalls(List<Shortfall> shortfalls, Span span, PrintWriter out) {
    if (shortfalls.isEmpty()) {
      return;
    }
    TextTable table = new TextTable().withTextColumn(1).withTextColumn(2);
    table.add("start", "unit", "shortfall", "amount");
    for (Shortfall lack : shortfalls.subList(0, Math.min(SHORTFALLS_SHOWN, shortfalls.size()))) {
      String start =
          LocalDateTime.ofInstant(span.startOf(lack.interval() - 1), span.zone()).toString();
      table.add(
          start,
          requireNonNullElse(lack.unit(), ""),
          lack.what(),
          TextTable.figure(lack.amount(), 4));
    }
    out.println();
    table.print(out);
    if (shortfalls.size() > SHORTFALLS_SHOWN) {
      out.println(
          "and "
              + (shortfalls.size() - SHORTFALLS_SHOWN)
              + " more; --out lists them all in executed.json");
    }
  }

  private static String percent(double part, double whole, int decimals) {
    return whole == 0 ? "" : TextTable.figure(100 * part / Math.abs(whole), decimals) + "%";
  }
}
