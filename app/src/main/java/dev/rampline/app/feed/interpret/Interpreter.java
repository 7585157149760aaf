package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedHints.DateOrder;
import dev.rampline.app.feed.FeedHints.DecimalMark;
import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.interpret.StampPlacer.Placed;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.table.TimeColumnChoice;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.time.Durations;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.time.Steps;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.model.BadInputException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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
    channels = new Channels(table.layout(), allTimes, hints);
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
    List<Reading> readings = channel.readings();
    Side side = hints.stamp() == null && channels.isLongForm() ? Side.START : hints.stamp();
    WallClock wall = new WallClock(readings, order, timeColumns, side, notes);
    ZoneChoice zone = ZoneChoice.of(readings, wall, timeColumns, table.layout(), hints);
    List<Placed> placed = place(new StampPlacer(readings, wall, zone.zone()));
    TimeSeries feed = withoutGaps(channel, placed, wall, zone.zone());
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
    warnOfGaps(channel, feed, placed);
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

  private List<Placed> place(StampPlacer placer) {
    if (placer.guessesRepeatedHour()) {
      notes.accept(
          "warning: the rows are not in time order and the repeated autumn hour is not marked; its upper row is taken as the earlier");
    }
    try {
      return placer.place();
    } catch (StampPlacer.Collision collision) {
      throw new BadInputException(collision.getMessage() + remedy());
    }
  }

  private TimeSeries withoutGaps(
      Channel channel, List<Placed> placed, WallClock wall, ZoneId zone) {
    DecimalMark decimal = numbers.decimalMark(channel.kind(), notes);
    long[] stamps = placed.stream().mapToLong(Placed::second).toArray();
    boolean ends = wall.side() == Side.END;
    int[] lengths =
        ends ? Steps.beforeEnds(stamps, wall.step()) : Steps.afterStarts(stamps, wall.step());
    int widest = Arrays.stream(lengths).max().orElseThrow();
    if (widest >= 2 * wall.step()) {
      notes.accept(
          "warning: the step of "
              + channel.label()
              + " is taken to widen to "
              + Durations.words(widest)
              + " in part of the file");
    }
    int[] kept =
        IntStream.range(0, stamps.length).filter(i -> !placed.get(i).reading().isGap()).toArray();
    Measure measure = channel.unit().measure();
    double[] values =
        Arrays.stream(kept)
            .mapToDouble(
                i -> channel.standardValue(placed.get(i).reading(), measure, decimal, lengths[i]))
            .toArray();
    return new TimeSeries(
        channel.kind(),
        channel.source(),
        zone,
        wall.step(),
        Arrays.stream(kept).mapToLong(i -> stamps[i] - (ends ? lengths[i] : 0)).toArray(),
        Arrays.stream(kept).map(i -> lengths[i]).toArray(),
        values);
  }

  private void warnOfGaps(Channel channel, TimeSeries feed, List<Placed> placed) {
    List<String> gaps =
        feed.gaps().entrySet().stream()
            .map(gap -> Durations.words(gap.getValue()) + " from " + gap.getKey())
            .toList();
    if (!gaps.isEmpty()) {
      notes.accept(
          "warning: "
              + channel.label()
              + " has "
              + (gaps.size() == 1 ? "a gap" : gaps.size() + " gaps")
              + ", left out: "
              + String.join(", ", gaps.subList(0, Math.min(3, gaps.size())))
              + (gaps.size() > 3 ? ", ..." : ""));
    }
    for (Placed edge : List.of(placed.get(0), placed.get(placed.size() - 1))) {
      if (edge.reading().isGap()) {
        notes.accept(
            "warning: "
                + channel.label()
                + " has a gap at its "
                + (edge.equals(placed.get(0)) ? "start" : "end")
                + " (line "
                + edge.reading().line()
                + "), left out");
      }
    }
  }

  /** Rows that share a time usually belong to different areas, named in a column of text. */
  private String remedy() {
    Layout layout = table.layout();
    for (TableColumn column : layout.columns()) {
      List<String> cells = layout.cells(column).stream().distinct().toList();
      if (!allTimes.contains(column)
          && !column.equals(channels.valueColumn())
          && !channels.isLongForm()
          && cells.size() > 1
          && cells.stream().noneMatch(Numeral::isNumber)
          && !column.name().isEmpty()
          && !hints.where().containsKey(column.name())) {
        return "; if the file stacks several series, pick one, like --where '"
            + column.name()
            + "="
            + cells.get(0)
            + "'";
      }
    }
    return "; if the clock changed then, give the region as --zone, and if the file stacks several series, pick one with --where";
  }
}
