package dev.rampline.app.command.replay;

import dev.rampline.app.print.Digits;
import dev.rampline.app.print.PowerFormat;
import dev.rampline.app.print.Switching;
import dev.rampline.app.print.TextTable;
import dev.rampline.app.print.TotalsTable;
import dev.rampline.app.print.WorthLeft;
import dev.rampline.app.replay.Account;
import dev.rampline.app.replay.ClearingPrices;
import dev.rampline.app.replay.ReplayResult;
import dev.rampline.app.replay.Simulation;
import dev.rampline.evaluation.BalanceRules;
import dev.rampline.evaluation.ReserveRules;
import dev.rampline.model.Case;
import dev.rampline.model.Weights;
import dev.rampline.model.internal.PowerScale;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Quantity;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** The totals that end a replay. */
final class ReplaySummary {
  private static final int CAUSES_SHOWN = 5;

  private ReplaySummary() {}

  static void print(ReplayResult result, PrintWriter out) {
    Case system = result.simulation().system();
    Account executed = result.executed();
    TextTable table = new TextTable().withTextColumn(2);
    table.add("cost", TotalsTable.precise(executed.cost()));
    if (!Switching.units(system).isEmpty()) {
      table.add(executed.starts().cells());
    }
    if (!system.connections().isEmpty()) {
      executed.trades().lines(executed.cost()).forEach(table::add);
    }
    if (executed.worthLeft() != 0) {
      table.add(WorthLeft.cells(executed.worthLeft()));
    }
    table.add("emission", TotalsTable.precise(executed.emission()), system.emissionUnit());
    result.budgets().forEach(budget -> table.add(budget.cells()));
    if (!system.objective().equals(Weights.COST)
        || executed.worthLeft() != 0
        || !executed.shortfalls().isEmpty()) {
      table.add(
          "objective",
          TotalsTable.precise(executed.objective()),
          system.objective() + ", with the price of any imbalance");
    }
    Account hindsight = result.hindsight();
    if (hindsight != null) {
      addRegret(table, executed, hindsight, system.objective());
    }
    addPrices(table, executed.prices());
    PowerFormat power = PowerFormat.upTo(result.simulation().peakDemandMw(), 2);
    addEnergies(table, result, power);
    for (Quantity quantity : Quantity.values()) {
      addForecastError(table, result.simulation(), quantity, power);
    }
    List<Double> millis = result.solveMillis();
    table.add(
        "solve time",
        TextTable.figure(millis.get(millis.size() / 2), 1),
        "ms median, " + TextTable.figure(millis.get(millis.size() - 1), 1) + " ms longest");
    table.add("status", executed.shortfalls().isEmpty() ? "FEASIBLE" : "INFEASIBLE");
    table.print(out);
  }

  private static void addRegret(
      TextTable table, Account executed, Account hindsight, Weights weights) {
    double regret = executed.objective() - hindsight.objective();
    double turnover = hindsight.turnover(weights);
    table.add("with perfect foresight", TotalsTable.precise(hindsight.objective()));
    table.add(
        "regret",
        Digits.ofTotal(turnover).format(regret),
        percent(regret, turnover, 3)
            + (turnover > Math.abs(hindsight.objective()) ? " of the money turned over" : ""));
  }

  private static void addPrices(TextTable table, ClearingPrices prices) {
    Digits digits = Digits.ofColumn(prices.mean());
    table.add(
        "clearing price",
        digits.format(prices.mean()),
        "per MWh on average, from "
            + digits.format(prices.least())
            + " to "
            + digits.format(prices.most()));
  }

  private static void addEnergies(TextTable table, ReplayResult result, PowerFormat power) {
    Account executed = result.executed();
    String mwh = power.measure("MWh");
    for (String what :
        List.of(BalanceRules.UNSERVED, BalanceRules.SURPLUS, BalanceRules.UNSERVED_HEAT)) {
      Map<String, Double> byCause = result.mwhByCause(what);
      if (what.equals(BalanceRules.UNSERVED) || !byCause.isEmpty()) {
        addByCause(table, what, byCause, power);
      }
    }
    if (result.missingReserveMwh() > 0) {
      table.add(ReserveRules.MISSING, power.format(result.missingReserveMwh()), mwh);
    }
    if (power.shows(executed.lossMwh())) {
      table.add("losses", power.format(executed.lossMwh()), mwh);
    }
    if (executed.renewableMwh() > 0) {
      table.add(
          "curtailed",
          power.format(executed.curtailedMwh()),
          mwh
              + ", "
              + percent(executed.curtailedMwh(), executed.renewableMwh(), 1)
              + " of the wind and sun");
    }
  }

  private static void addByCause(
      TextTable table, String what, Map<String, Double> byCause, PowerFormat power) {
    String mwh = power.measure("MWh");
    String total = power.format(byCause.values().stream().mapToDouble(Double::doubleValue).sum());
    if (byCause.size() == 1) {
      table.add(what, total, mwh + ": " + byCause.keySet().iterator().next());
      return;
    }
    table.add(what, total, mwh);
    byCause.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(CAUSES_SHOWN)
        .forEach(
            part ->
                table.add("  of which", power.format(part.getValue()), mwh + ": " + part.getKey()));
  }

  private static void addForecastError(
      TextTable table, Simulation simulation, Quantity quantity, PowerFormat power) {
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
      double mean = error / count;
      boolean isPower = PowerScale.appliesTo(quantity.measure());
      table.add(
          quantity.label() + " forecast error",
          isPower ? power.format(mean) : Digits.of(mean, 2, 2).format(mean),
          (isPower ? power.measure(quantity.measure()) : quantity.measure())
              + " on average up to a day ahead, "
              + percent(error, actual, 1));
    }
  }

  private static String percent(double part, double whole, int decimals) {
    return whole == 0 ? "" : TextTable.figure(100 * part / Math.abs(whole), decimals) + "%";
  }
}
