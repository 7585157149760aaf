package dev.rampline.app.feed;

import dev.rampline.rolling.Quantity;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of one quantity, for one unit or for all, each holding over a span of time. Spans are
 * in order and do not overlap; what lies between them is a gap. Not API.
 */
public final class TimeSeries {
  private final Quantity quantity;
  private final @Nullable String source;
  private final ZoneId zone;
  private final int step;
  private final int size;
  private final long[] starts;
  private final int[] lengths;
  private final double[] values;

  /**
   * Times are in seconds, and values in the quantity's standard unit. Only the first {@code size}
   * of each array count.
   */
  public TimeSeries(
      Quantity quantity,
      @Nullable String source,
      ZoneId zone,
      int step,
      int size,
      long[] starts,
      int[] lengths,
      double[] values) {
    this.quantity = quantity;
    this.source = source;
    this.zone = zone;
    this.step = step;
    this.size = size;
    this.starts = starts;
    this.lengths = lengths;
    this.values = values;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** The unit it is for; null means all of its kind, or the whole system. */
  public @Nullable String source() {
    return source;
  }

  /** The zone of the file's clock. */
  public ZoneId zone() {
    return zone;
  }

  /** The file's usual step. */
  public Duration step() {
    return Duration.ofSeconds(step);
  }

  public Instant start() {
    return Instant.ofEpochSecond(starts[0]);
  }

  public Instant end() {
    return Instant.ofEpochSecond(endOf(size - 1));
  }

  /** The midnight, on the file's clock, at or before its start. */
  public Instant midnight() {
    return start().atZone(zone).truncatedTo(ChronoUnit.DAYS).toInstant();
  }

  public TimeSeries shifted(Duration by) {
    long seconds = by.toSeconds();
    return new TimeSeries(
        quantity,
        source,
        zone,
        step,
        size,
        Arrays.stream(starts, 0, size).map(start -> start + seconds).toArray(),
        lengths,
        values);
  }

  /**
   * The mean over each interval of a grid through {@code origin}, by the interval's start. An
   * interval that is partly a gap gets the mean of the rest; one that is all gap is absent.
   */
  public void forEachMean(Instant origin, Duration interval, ObjDoubleConsumer<Instant> action) {
    long width = interval.toSeconds();
    int first = 0;
    long from = Long.MIN_VALUE;
    while (first < size) {
      from =
          Math.max(
              from, starts[first] - Math.floorMod(starts[first] - origin.getEpochSecond(), width));
      action.accept(Instant.ofEpochSecond(from), mean(first, from, from + width));
      from += width;
      while (first < size && endOf(first) <= from) {
        first++;
      }
    }
  }

  /** The means of {@link #forEachMean}, all at once. */
  public NavigableMap<Instant, Double> averaged(Instant origin, Duration interval) {
    long limit = FeedLimits.intervals();
    NavigableMap<Instant, Double> means = new TreeMap<>();
    forEachMean(
        origin,
        interval,
        (start, mean) -> {
          if (means.size() == limit) {
            throw FeedLimits.pastMemory(limit, "intervals to publish").within(quantity.label());
          }
          means.put(start, mean);
        });
    return means;
  }

  /** A span with no value. */
  public record Gap(Instant start, long seconds) {}

  public Stream<Gap> gaps() {
    return IntStream.range(1, size)
        .filter(i -> starts[i] > endOf(i - 1))
        .mapToObj(i -> new Gap(Instant.ofEpochSecond(endOf(i - 1)), starts[i] - endOf(i - 1)));
  }

  public int size() {
    return size;
  }

  /** Summed as differences from the first value, so that a lone value comes back exactly. */
  private double mean(int first, long from, long to) {
    double sum = 0;
    long covered = 0;
    for (int i = first; i < size && starts[i] < to; i++) {
      long overlap = Math.min(to, endOf(i)) - Math.max(from, starts[i]);
      sum += overlap * (values[i] - values[first]);
      covered += overlap;
    }
    return values[first] + sum / covered;
  }

  private long endOf(int i) {
    return starts[i] + lengths[i];
  }
}
