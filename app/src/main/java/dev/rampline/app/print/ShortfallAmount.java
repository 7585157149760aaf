package dev.rampline.app.print;

import dev.rampline.evaluation.BalanceRules;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.evaluation.ReserveRules;
import dev.rampline.model.Case;
import dev.rampline.model.Shortfall;
import dev.rampline.model.internal.PowerScale;
import java.util.List;
import java.util.Map;

/** Gives a shortfall's amount its measure, which schedules leave to its name. */
public final class ShortfallAmount {
  /** By how the name begins. Water is in the case's own unit of volume, which has no name. */
  private static final Map<String, List<String>> NAMES =
      Map.of(
          "MW",
          List.of(
              BalanceRules.UNSERVED,
              BalanceRules.SURPLUS,
              ReserveRules.MISSING,
              "power",
              "undeclared power",
              "ramp",
              "output while",
              "reserve",
              "negative reserve",
              "undeclared reserve"),
          "MWth",
          List.of(BalanceRules.UNSERVED_HEAT, BalanceRules.SURPLUS_HEAT, "heat", "undeclared heat"),
          "MWh",
          List.of("stored energy", "final charge"),
          "h",
          List.of("time on", "time off"),
          "volume units",
          List.of("volume", "final volume"),
          "volume units/h",
          List.of("discharge", "forced spill", "negative spill"));

  private ShortfallAmount() {}

  /** Empty for a limit that has none, such as being off against an order. */
  public static String measure(String what) {
    return NAMES.entrySet().stream()
        .filter(names -> names.getValue().stream().anyMatch(what::startsWith))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** The same, or a budget's own measure. */
  public static String measure(Shortfall shortfall, List<BudgetCap> budgets) {
    if (!shortfall.what().equals(BudgetRules.EXCEEDED)) {
      return measure(shortfall.what());
    }
    return budgets.stream()
        .filter(budget -> budget.id().equals(shortfall.unit()))
        .map(BudgetCap::measure)
        .findFirst()
        .orElse("");
  }

  /** Two cells of a table: the figure and its measure. */
  public static List<String> cells(Shortfall shortfall, Case system, PowerScale scale) {
    String measure = measure(shortfall, BudgetCap.allOf(system));
    boolean scales = PowerScale.appliesTo(measure);
    double amount = scales ? scale.convert(shortfall.amount()) : shortfall.amount();
    return List.of(
        Digits.of(amount, 2, 4).format(amount), scales ? scale.measure(measure) : measure);
  }
}
