package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints.DecimalMark;
import dev.rampline.app.feed.FeedHints.Meter;
import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.time.Durations;
import dev.rampline.app.feed.time.Steps;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.model.BadInputException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives each placed reading its span and its value in the published unit, and drops the gaps. */
final class SeriesMaker {
  private static final int GAPS_LISTED = 3;

  private final Channel channel;
  private final TableColumn column;
  private final PlacedReadings placed;
  private final WallClock wall;
  private final DecimalMark decimal;
  private final Measure measure;
  private final Consumer<String> notes;

  SeriesMaker(
      Channel channel,
      TableColumn column,
      PlacedReadings placed,
      WallClock wall,
      DecimalMark decimal,
      Consumer<String> notes) {
    this.channel = channel;
    this.column = column;
    this.placed = placed;
    this.wall = wall;
    this.decimal = decimal;
    this.notes = notes;
    measure = channel.unit().measure();
  }

  /** Uses the placement up. */
  TimeSeries make(ZoneId zone, @Nullable Meter meter) {
    boolean cumulative = isCumulative(meter);
    // A register is read at the instant of its stamp, so its rise belongs to the step that follows.
    boolean ends = wall.side() == Side.END && !cumulative;
    int count = placed.size();
    int[] lengths =
        ends
            ? Steps.beforeEnds(placed::second, count, wall.step())
            : Steps.afterStarts(placed::second, count, wall.step());
    warnOfWideStep(lengths);
    warnOfGapAt(0, "start");
    warnOfGapAt(count - 1, "end");
    if (measure.perStep()) {
      requireValuesInEveryStep();
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      Reading reading = placed.reading(i);
      double amount = cumulative ? riseAfter(i, lengths[i]) : reading.value(decimal);
      values[i] = channel.checked(reading, measure.toStandard(amount, lengths[i]));
    }
    // The arrays are reused, as a second set would not fit beside the longest files.
    long[] starts = placed.intoSeconds();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (!Double.isNaN(values[i])) {
        starts[kept] = starts[i] - (ends ? lengths[i] : 0);
        lengths[kept] = lengths[i];
        values[kept++] = values[i];
      }
    }
    if (kept == 0) {
      throw new BadInputException(
          "column " + column.quoted() + " has no two readings in a row to take the rise between");
    }
    TimeSeries series =
        new TimeSeries(
            channel.kind(), channel.source(), zone, wall.step(), kept, starts, lengths, values);
    warnOfGaps(series);
    return series;
  }

  private boolean isCumulative(@Nullable Meter meter) {
    if ((measure.dimension() != Measure.Dimension.POWER && !measure.perStep())
        || meter == Meter.INTERVAL) {
      return false;
    }
    if (meter == null && (measure.perStep() || channel.unit().isAssumed())) {
      long span = placed.second(placed.size() - 1) - placed.second(0);
      new MeterRegister(placed, decimal).check(column, measure.perStep(), span, notes);
    }
    if (meter != null && !measure.perStep()) {
      throw new BadInputException(
          "--meter cumulative needs a unit of energy, not "
              + measure.name()
              + "; give one, like --unit kWh");
    }
    return meter != null;
  }

  /** NaN where the next reading is missing, or the register starts again. */
  private double riseAfter(int i, int length) {
    if (i + 1 == placed.size() || placed.second(i + 1) != placed.second(i) + length) {
      return Double.NaN;
    }
    double rise = placed.reading(i + 1).value(decimal) - placed.reading(i).value(decimal);
    return rise < 0 ? Double.NaN : rise;
  }

  /** An hourly energy among quarter-hourly rows would be read four times too large. */
  private void requireValuesInEveryStep() {
    long nearest = Long.MAX_VALUE;
    int values = 0;
    int last = -1;
    for (int i = 0; i < placed.size(); i++) {
      if (!placed.isGap(i)) {
        nearest = last < 0 ? nearest : Math.min(nearest, placed.second(i) - placed.second(last));
        last = i;
        values++;
      }
    }
    if (values > 2 && nearest >= 2L * wall.step()) {
      throw new BadInputException(
          "column "
              + column.quoted()
              + " has values "
              + Durations.words(nearest)
              + " apart in rows "
              + Durations.words(wall.step())
              + " apart, so the step of its energy is unclear; keep only its own rows with --where");
    }
  }

  private void warnOfWideStep(int[] lengths) {
    int widest = Arrays.stream(lengths).max().orElseThrow();
    if (widest >= 2 * wall.step()) {
      notes.accept(
          "warning: the step of "
              + channel.label()
              + " is taken to widen to "
              + Durations.words(widest)
              + " in part of the file");
    }
  }

  private void warnOfGapAt(int i, String edge) {
    if (placed.isGap(i)) {
      notes.accept(
          "warning: "
              + channel.label()
              + " has a gap at its "
              + edge
              + " (line "
              + placed.reading(i).line()
              + "), left out");
    }
  }

  private void warnOfGaps(TimeSeries series) {
    long count = series.gaps().count();
    if (count > 0) {
      notes.accept(
          "warning: "
              + channel.label()
              + " has "
              + (count == 1 ? "a gap" : count + " gaps")
              + ", left out: "
              + series
                  .gaps()
                  .limit(GAPS_LISTED)
                  .map(gap -> Durations.words(gap.seconds()) + " from " + gap.start())
                  .collect(Collectors.joining(", "))
              + (count > GAPS_LISTED ? ", ..." : ""));
    }
  }
}
