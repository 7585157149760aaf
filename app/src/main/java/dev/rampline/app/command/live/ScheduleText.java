package dev.rampline.app.command.live;

import dev.rampline.model.internal.Words;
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

/** A published schedule in a few lines: its figures, its binding outputs and its warnings. */
final class ScheduleText {
  private static final Comparator<String> G2_BEFORE_G10 =
      Comparator.comparing((String id) -> id.replaceAll("\\d", ""))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private ScheduleText() {}

  static String of(Schedule schedule) {
    List<String> lines = new ArrayList<>(List.of(headline(schedule)));
    for (ScheduleInterval binding : schedule.getIntervals().stream().limit(1).toList()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "  load %.1f MW at a price of %.2f",
              binding.getLoadMw(),
              binding.getPrice()));
      lines.add("  MW: " + outputs(binding.getPowerMw()));
      if (!binding.getHeatMwth().isEmpty()) {
        lines.add("  MWth: " + outputs(binding.getHeatMwth()));
      }
    }
    schedule.getWarnings().forEach(warning -> lines.add("  warning: " + warning));
    return lines.stream().map(Words::printable).collect(Collectors.joining(System.lineSeparator()));
  }

  private static String headline(Schedule schedule) {
    Double gapPercent = Schedules.toModel(schedule).gapPercent();
    return String.format(
        Locale.ROOT,
        "%s  %s  revision %d%s  %s  cost %.2f over %d intervals%s  solved in %.0f ms",
        schedule.getStart(),
        schedule.getSystem(),
        schedule.getRevision(),
        timing(schedule),
        schedule.getStatus(),
        schedule.getCost(),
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

  private static String outputs(Map<String, Double> byUnit) {
    return byUnit.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(G2_BEFORE_G10))
        .map(output -> String.format(Locale.ROOT, "%s %.1f", output.getKey(), output.getValue()))
        .collect(Collectors.joining(", "));
  }
}
