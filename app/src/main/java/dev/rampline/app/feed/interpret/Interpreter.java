package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedHints.DateOrder;
import dev.rampline.app.feed.FeedHints.DecimalMark;
import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.SideAbove;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.table.TimeColumnChoice;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.time.Durations;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.model.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Turns a table into feeds, and says what it understood. */
final class Interpreter {
  private final DataTable table;
  private final FeedHints hints;
  private final Consumer<String> notes;
  private final TimeColumns timeColumns;
  private final Set<TableColumn> allTimes;
  private final Channels channels;
  private final NumberReader numbers;

  Interpreter(DataTable table, FeedHints hints, Consumer<String> notes) {
    this.table = table;
    this.hints = hints;
    this.notes = notes;
    TimeColumnChoice choice = new TimeColumnChoice(table.layout());
    timeColumns = choice.choose();
    allTimes = choice.allTimes(timeColumns);
    choice.warnOfRival(timeColumns, notes);
    channels = new Channels(table.layout(), allTimes, hints, notes);
    numbers = new NumberReader(table, channels.valueColumn(), hints);
  }

  List<TimeSeries> feeds() {
    TimeReader times = new TimeReader(timeColumns);
    new RowScan(table, timeColumns, times, channels, numbers).run(notes);
    warnOfTableAbove();
    numbers.warnOfGapLikePrice(notes);
    List<Channel> all = channels.all();
    DateOrder order = DateOrderChoice.of(times, timeColumns, hints);
    return all.stream().map(channel -> feed(channel, order)).toList();
  }

  private TimeSeries feed(Channel channel, DateOrder order) {
    PackedReadings readings = channel.readings();
    Layout layout = table.layout();
    Side side = hints.stamp() == null && channels.isLongForm() ? Side.START : hints.stamp();
    WallClock wall =
        new WallClock(
            readings,
            order,
            timeColumns,
            side,
            () -> SideAbove.of(layout, timeColumns, channels.valueColumn(), notes),
            notes);
    ZoneChoice zone = ZoneChoice.of(readings, wall, timeColumns, layout, hints, notes);
    PlacedReadings placed = place(new StampPlacer(readings, wall, zone.zone()));
    DecimalMark decimal = numbers.decimalMark(channel.kind(), notes);
    List<String> warnings = new ArrayList<>();
    TimeSeries feed =
        new SeriesMaker(channel, channels.valueColumn(), placed, wall, decimal, warnings::add)
            .make(zone.zone(), hints.meter());
    notes.accept(
        channel.label()
            + " from column "
            + channels.valueColumn().quoted()
            + " in "
            + channel.unit().description()
            + "; times from "
            + TableColumn.listed(timeColumns.all())
            + ", "
            + zone.description()
            + ", marking the "
            + wall.side().name().toLowerCase(Locale.ROOT)
            + " of "
            + Durations.words(wall.step())
            + " steps; "
            + feed.size()
            + " values from "
            + feed.start()
            + " to "
            + feed.end());
    channel.unit().warn(notes);
    warnings.forEach(notes);
    return feed;
  }

  private void warnOfTableAbove() {
    List<TableRow> dated =
        table.layout().preamble().stream()
            .filter(
                row ->
                    row.texts().stream().anyMatch(text -> Stamp.parse(text) != null)
                        && row.texts().stream().anyMatch(Numeral::isNumber))
            .toList();
    if (dated.size() > 1) {
      notes.accept(
          "warning: another table, with data from line " + dated.get(0).line() + ", is not read");
    }
  }

  private PlacedReadings place(StampPlacer placer) {
    if (placer.guessesRepeatedHour()) {
      notes.accept(
          "warning: the rows are not in time order and the repeated autumn hour is not marked; its upper row is taken as the earlier");
    }
    try {
      return placer.place();
    } catch (PlacedReadings.Collision collision) {
      throw new BadInputException(collision.getMessage() + remedy(collision));
    }
  }

  /**
   * Rows that share a time belong to different areas or forecasts, which some column tells apart.
   */
  private String remedy(PlacedReadings.Collision collision) {
    Layout layout = table.layout();
    List<TableRow> pair =
        layout.sample().stream()
            .filter(row -> row.line() == collision.firstLine || row.line() == collision.secondLine)
            .toList();
    List<TableRow> rows = pair.size() == 2 ? pair : layout.sample();
    return layout.columns().stream()
        .filter(
            column ->
                !channels.isLongForm()
                    && !column.name().isEmpty()
                    && !channels.columns().contains(column))
        .filter(
            column ->
                !allTimes.contains(column)
                    || TimeColumnChoice.isIssue(column)
                    || (pair.size() == 2 && !timeColumns.all().contains(column)))
        .filter(column -> rows.stream().map(column::cell).distinct().count() > 1)
        .filter(
            column ->
                allTimes.contains(column)
                    || layout.cells(column).stream().noneMatch(Numeral::isNumber))
        .max(Comparator.comparing(TimeColumnChoice::isIssue).thenComparing(allTimes::contains))
        .map(
            column ->
                "; if the file stacks several "
                    + (allTimes.contains(column) ? "forecasts" : "series")
                    + ", pick one, like --where '"
                    + column.name()
                    + "="
                    + column.cell(rows.get(0))
                    + "'")
        .orElse(
            "; if the clock changed then, give the region as --zone, and if the file stacks several series, pick one with --where");
  }
}
