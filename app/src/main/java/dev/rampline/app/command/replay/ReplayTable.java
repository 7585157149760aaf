package dev.rampline.app.command.replay;

import dev.rampline.app.print.DispatchColumns;
import dev.rampline.app.print.FigureColumn;
import dev.rampline.app.print.FigureColumn.Content;
import dev.rampline.app.print.GrowingTable;
import dev.rampline.app.print.HeatColumns;
import dev.rampline.app.print.IntervalBalance;
import dev.rampline.app.print.PowerFormat;
import dev.rampline.app.print.UnitGroup;
import dev.rampline.app.replay.PlayedRound;
import dev.rampline.app.replay.Simulation;
import dev.rampline.app.replay.Span;
import dev.rampline.model.Case;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.schemas.ScheduleInterval;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A replay's schedules as they arrive: a row for each interval or, in a long run, for each day. */
final class ReplayTable {
  private static final int MOST_ROWS = 336;
  private static final int MOST_UNIT_COLUMNS = 10;
  private static final int MOST_REMARKS = 2;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);

  /** One interval of a row. */
  private record Part(IntervalBalance balance, double cost, double emission, double solveMillis) {
    static Part of(PlayedRound round, int t) {
      ScheduleInterval interval = round.published().getIntervals().get(t);
      return new Part(
          round.balance(t),
          interval.getCost(),
          interval.getEmission(),
          round.published().getSolveMillis());
    }
  }

  private final Span span;
  private final Case system;
  private final GrowingTable<List<Part>> table;
  private final List<Part> row = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  ReplayTable(Simulation simulation, PrintWriter out) {
    // A file may bring a need for reserve that the case lacks.
    system = simulation.realized();
    span = simulation.span();
    table =
        new GrowingTable<>(
            isByDay() ? "day" : "start", columns(), simulation.peakDemandMw(), this::caption, out);
  }

  boolean isByDay() {
    return span.length() > MOST_ROWS;
  }

  void add(PlayedRound round) {
    if (round.index() == 0 && !isByDay()) {
      for (int t = 1; t < round.plan().size(); t++) {
        table.expect(List.of(Part.of(round, t)));
      }
    }
    row.add(Part.of(round, 0));
    noteShortfalls(round);
    Instant start = span.startOf(round.index());
    Instant next = start.plus(span.step());
    if (!isByDay() || next.equals(span.end()) || !day(next).equals(day(start))) {
      table.print(
          isByDay() ? day(start).toString() : TIME.format(start.atZone(span.zone())),
          List.copyOf(row),
          remarks.stream().limit(MOST_REMARKS).collect(Collectors.joining()));
      row.clear();
      remarks.clear();
    }
  }

  private List<FigureColumn<List<Part>>> columns() {
    List<FigureColumn<List<Part>>> columns = new ArrayList<>();
    List<FigureColumn<IntervalBalance>> ofInterval =
        new ArrayList<>(
            DispatchColumns.of(system, UnitGroup.of(system, MOST_UNIT_COLUMNS), isByDay()));
    ofInterval.addAll(HeatColumns.stored(system));
    for (FigureColumn<IntervalBalance> column : ofInterval) {
      columns.add(column.averagedOver(parts -> parts.stream().map(Part::balance).toList()));
    }
    columns.add(summed("cost", Part::cost));
    if (system.units().stream().anyMatch(unit -> UnitKinds.of(unit).emits(unit))) {
      columns.add(summed("emission", Part::emission));
    }
    columns.add(
        FigureColumn.of("solve ms", Content.MILLISECONDS, Part::solveMillis)
            .averagedOver(parts -> parts));
    return columns;
  }

  private String caption(PowerFormat power) {
    return String.format(
        Locale.ROOT,
        "%s: %d intervals of %d minutes from %s (%s); %s in %s",
        Words.printable(system.name()),
        span.length(),
        system.intervalMinutes(),
        day(span.start()),
        span.zone().equals(ZoneOffset.UTC) ? "UTC" : span.zone(),
        isByDay() ? "each day's mean power" : "power",
        DispatchColumns.measures(system, power));
  }

  /** What the binding interval fell short of; later ones may yet be mended. */
  private void noteShortfalls(PlayedRound round) {
    round.published().getShortfalls().stream()
        .filter(shortfall -> shortfall.getInterval() == 1)
        .map(
            shortfall ->
                "  ! "
                    + Words.printable(shortfall.getUnit() == null ? "" : shortfall.getUnit() + ": ")
                    + shortfall.getWhat())
        .forEach(remarks::add);
  }

  private LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, span.zone());
  }

  private static FigureColumn<List<Part>> summed(String title, ToDoubleFunction<Part> value) {
    return FigureColumn.of(title, Content.AMOUNT, parts -> parts.stream().mapToDouble(value).sum());
  }
}
