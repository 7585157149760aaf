package dev.rampline.app.command.replay;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.app.print.TextTable;
import dev.rampline.app.print.UnitGroup;
import dev.rampline.app.replay.Span;
import dev.rampline.model.Case;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A replay's schedules as they arrive: a row for each interval or, in a long run, for each day. */
final class ReplayTable {
  private static final int MOST_ROWS = 336;
  private static final int MOST_UNIT_COLUMNS = 10;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);

  /** A figure that is summed over a row's intervals, or else averaged. */
  private record Column(
      String title, int width, int decimals, boolean summed, ToDoubleFunction<Schedule> value) {}

  private final Span span;
  private final Case system;
  private final PrintWriter out;
  private final List<Column> columns = new ArrayList<>();
  private final List<Schedule> row = new ArrayList<>();
  private boolean begun;

  ReplayTable(Case system, Span span, PrintWriter out) {
    this.system = system;
    this.span = span;
    this.out = out;
    columns.add(mean("load", 8, 1, ScheduleInterval::getLoadMw));
    for (UnitGroup group : UnitGroup.of(system, MOST_UNIT_COLUMNS)) {
      columns.add(mean(group.title(), 8, 1, interval -> group.sum(interval.getPowerMw())));
    }
    if (system.fleet().anyMakesHeat()) {
      columns.add(
          mean("heat", 8, 1, interval -> requireNonNullElse(interval.getHeatDemandMwth(), 0.0)));
    }
    columns.add(mean("price", 8, 2, ScheduleInterval::getPrice));
    columns.add(new Column("cost", 11, 2, true, schedule -> binding(schedule).getCost()));
    if (system.units().stream().anyMatch(unit -> UnitKinds.of(unit).emits(unit))) {
      columns.add(new Column("emission", 9, 2, true, schedule -> binding(schedule).getEmission()));
    }
    columns.add(new Column("solve ms", 8, 1, false, Schedule::getSolveMillis));
  }

  boolean isByDay() {
    return span.length() > MOST_ROWS;
  }

  void add(Schedule schedule) {
    if (!begun) {
      begun = true;
      printHeader();
    }
    row.add(schedule);
    Instant next = schedule.getStart().plus(span.step());
    if (!isByDay() || next.equals(span.end()) || !day(next).equals(day(schedule.getStart()))) {
      String time =
          isByDay()
              ? day(schedule.getStart()).toString()
              : TIME.format(schedule.getStart().atZone(span.zone()));
      print(time, this::figure, remarks());
      row.clear();
    }
  }

  private void printHeader() {
    out.printf(
        "%s: %d intervals of %d minutes from %s (%s); %s in MW%n%n",
        Words.printable(system.name()),
        span.length(),
        system.intervalMinutes(),
        day(span.start()),
        span.zone().equals(ZoneOffset.UTC) ? "UTC" : span.zone(),
        isByDay() ? "each day's mean power" : "power");
    print(isByDay() ? "day" : "start", Column::title, "");
    print("-".repeat(10), column -> "-".repeat(column.width()), "");
  }

  private void print(String first, Function<Column, String> cell, String last) {
    StringBuilder line = new StringBuilder(String.format("%-10s", first));
    columns.forEach(
        column -> line.append(String.format(" %" + column.width() + "s", cell.apply(column))));
    out.println(line.append(last));
  }

  private String figure(Column column) {
    double sum = row.stream().mapToDouble(column.value()).sum();
    return TextTable.figure(column.summed() ? sum : sum / row.size(), column.decimals());
  }

  /** What the row's own intervals fell short of; later ones may yet be mended. */
  private String remarks() {
    return row.stream()
        .flatMap(schedule -> schedule.getShortfalls().stream())
        .filter(shortfall -> shortfall.getInterval() == 1)
        .map(
            shortfall ->
                "  ! "
                    + Words.printable(shortfall.getUnit() == null ? "" : shortfall.getUnit() + ": ")
                    + shortfall.getWhat())
        .distinct()
        .limit(2)
        .collect(Collectors.joining());
  }

  private LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, span.zone());
  }

  private static Column mean(
      String title, int width, int decimals, ToDoubleFunction<ScheduleInterval> value) {
    return new Column(
        Words.printable(title),
        Math.max(width, title.length()),
        decimals,
        false,
        schedule -> value.applyAsDouble(binding(schedule)));
  }

  private static ScheduleInterval binding(Schedule schedule) {
    return schedule.getIntervals().get(0);
  }
}
