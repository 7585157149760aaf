package dev.rampline.app.command.live;

import dev.rampline.app.print.Digits;
import dev.rampline.app.print.PowerFormat;
import dev.rampline.app.print.ShownPrice;
import dev.rampline.app.print.TotalsTable;
import dev.rampline.model.Interval;
import dev.rampline.model.internal.Words;
import dev.rampline.schemas.BudgetUse;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A published schedule in a few lines: its figures, its binding outputs and its warnings. */
final class ScheduleText {
  static final Comparator<String> G2_BEFORE_G10 =
      Comparator.comparing((String id) -> id.replaceAll("\\d", ""))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private ScheduleText() {}

  static String of(Schedule schedule) {
    return of(schedule, List.of());
  }

  /** With lines on its starts and stops. */
  static String of(Schedule schedule, List<String> switches) {
    List<String> lines = new ArrayList<>(List.of(headline(schedule)));
    for (ScheduleInterval binding : schedule.getIntervals().stream().limit(1).toList()) {
      lines.addAll(bindingLines(binding));
    }
    schedule.getBudgets().entrySet().stream()
        .sorted(Map.Entry.comparingByKey(G2_BEFORE_G10))
        .forEach(budget -> lines.add(budgetLine(budget.getKey(), budget.getValue())));
    lines.addAll(switches);
    schedule.getWarnings().forEach(warning -> lines.add("  warning: " + warning));
    return lines.stream().map(Words::printable).collect(Collectors.joining(System.lineSeparator()));
  }

  private static List<String> bindingLines(ScheduleInterval binding) {
    double largestMw =
        Stream.concat(
                binding.getPowerMw().values().stream(), binding.getHeatMwth().values().stream())
            .mapToDouble(Math::abs)
            .reduce(Math.abs(binding.getLoadMw()), Math::max);
    PowerFormat power = PowerFormat.upTo(largestMw, 1);
    String mw = power.measure("MW");
    List<String> lines = new ArrayList<>();
    lines.add(
        "  load "
            + power.format(binding.getLoadMw())
            + " "
            + mw
            + " at "
            + prices(Schedules.toModel(binding)));
    lines.add("  " + mw + ": " + outputs(binding.getPowerMw(), binding.getOn(), power));
    Double heatDemand = binding.getHeatDemandMwth();
    Double heatPrice = binding.getHeatPrice();
    if (heatDemand != null) {
      lines.add(
          "  heat "
              + power.format(heatDemand)
              + " "
              + power.measure("MWth")
              + (heatPrice == null ? "" : " at " + ShownPrice.text(heatPrice) + " per MWh"));
    }
    if (!binding.getHeatMwth().isEmpty()) {
      lines.add(
          "  "
              + power.measure("MWth")
              + ": "
              + outputs(binding.getHeatMwth(), binding.getOn(), power));
    }
    if (!binding.getStoredMwh().isEmpty()) {
      lines.add(
          "  "
              + power.measure("MWh")
              + " stored: "
              + outputs(binding.getStoredMwh(), Map.of(), power));
    }
    double shortMw = binding.getReserveShortMw();
    if (!binding.getReserveMw().isEmpty() || shortMw > 0) {
      double heldMw = binding.getReserveMw().values().stream().mapToDouble(each -> each).sum();
      lines.add(
          "  reserve: "
              + power.format(heldMw)
              + " "
              + mw
              + " held"
              + (shortMw > 0 ? ", " + power.format(shortMw) + " " + mw + " missing" : ""));
    }
    return lines;
  }

  private static String budgetLine(String id, BudgetUse use) {
    Double price = use.getPrice();
    return "  budget "
        + id
        + ": "
        + TotalsTable.precise(use.getUsed())
        + " used by the end of the cycle"
        + (price == null ? "" : ", at a shadow price of " + ShownPrice.text(price));
  }

  private static String prices(Interval interval) {
    Digits digits = Digits.ofColumn(ShownPrice.of(interval.clearingPrice()));
    String clearing = digits.format(interval.clearingPrice());
    String marginal = digits.format(interval.price());
    return "a clearing price of "
        + clearing
        + " per MWh"
        + (marginal.equals(clearing) ? "" : "; one more MWh costs " + marginal);
  }

  private static String headline(Schedule schedule) {
    Double gapPercent = Schedules.toModel(schedule).gapPercent();
    return String.format(
        Locale.ROOT,
        "%s  %s  revision %d%s  %s  cost %s over %d intervals%s  solved in %.0f ms",
        schedule.getStart(),
        schedule.getSystem(),
        schedule.getRevision(),
        timing(schedule),
        schedule.getStatus(),
        Digits.ofColumn(schedule.getCost()).format(schedule.getCost()),
        schedule.getIntervals().size(),
        gapPercent == null ? "" : String.format(Locale.ROOT, "  gap %.2f%%", gapPercent),
        schedule.getSolveMillis());
  }

  private static String timing(Schedule schedule) {
    Instant from = schedule.getFrom();
    if (schedule.getMissed()) {
      return ", missed";
    }
    return from == null || from.equals(schedule.getStart()) ? "" : ", from " + from;
  }

  private static String outputs(
      Map<String, Double> byUnit, Map<String, Boolean> on, PowerFormat power) {
    return byUnit.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(G2_BEFORE_G10))
        .map(
            output ->
                output.getKey()
                    + " "
                    + (on.getOrDefault(output.getKey(), true)
                        ? power.format(output.getValue())
                        : "off"))
        .collect(Collectors.joining(", "));
  }
}
