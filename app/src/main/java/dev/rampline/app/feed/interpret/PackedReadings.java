package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints.DecimalMark;
import dev.rampline.app.feed.time.Day;
import dev.rampline.app.feed.time.TimeOfDay;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A channel's readings in the file's order, packed into 16 bytes each. */
final class PackedReadings {
  /** Enough for every day of the years that are read, and for every second at three offsets. */
  private static final int NUMBER_BITS = 18;

  private static final int NUMBER_MASK = (1 << NUMBER_BITS) - 1;
  private static final int MARK_BITS = 2;
  private static final List<DecimalMark> MARKS = List.of(DecimalMark.values());

  /** Small blocks never have to be copied to grow, and waste little on a short channel. */
  private static final int BLOCK_ROWS = 64;

  private final DistinctValues<Day> days;
  private final DistinctValues<TimeOfDay> clocks;

  /** Two longs a row: its line, mark, day and clock; then its value. */
  private final List<long[]> blocks = new ArrayList<>();

  private int size;

  PackedReadings() {
    this(
        new DistinctValues<>(NUMBER_MASK, "dates"),
        new DistinctValues<>(NUMBER_MASK, "times of day"));
  }

  private PackedReadings(DistinctValues<Day> days, DistinctValues<TimeOfDay> clocks) {
    this.days = days;
    this.clocks = clocks;
  }

  /** An empty list for another channel of the same file, which shares its days and clocks. */
  PackedReadings sibling() {
    return new PackedReadings(days, clocks);
  }

  void add(Reading reading) {
    if (size % BLOCK_ROWS == 0) {
      blocks.add(new long[2 * BLOCK_ROWS]);
    }
    DecimalMark mark = reading.doubtfulMark();
    long packed =
        ((long) reading.line() << MARK_BITS) | (mark == null ? 0 : 1 + MARKS.indexOf(mark));
    packed = (packed << NUMBER_BITS) | days.numberOf(reading.day());
    packed = (packed << NUMBER_BITS) | clocks.numberOf(reading.clock());
    long[] block = blocks.get(size / BLOCK_ROWS);
    block[2 * (size % BLOCK_ROWS)] = packed;
    block[2 * (size % BLOCK_ROWS) + 1] = Double.doubleToRawLongBits(reading.written());
    size++;
  }

  int size() {
    return size;
  }

  Reading get(int i) {
    long lineAndMark = word(i, 0) >>> (2 * NUMBER_BITS);
    int mark = (int) lineAndMark & ((1 << MARK_BITS) - 1);
    return new Reading(
        (int) (lineAndMark >>> MARK_BITS),
        day(i),
        clock(i),
        written(i),
        mark == 0 ? null : MARKS.get(mark - 1));
  }

  Day day(int i) {
    return days.get((int) (word(i, 0) >>> NUMBER_BITS) & NUMBER_MASK);
  }

  TimeOfDay clock(int i) {
    return clocks.get((int) word(i, 0) & NUMBER_MASK);
  }

  boolean isGap(int i) {
    return Double.isNaN(written(i));
  }

  IntStream indices() {
    return IntStream.range(0, size);
  }

  private double written(int i) {
    return Double.longBitsToDouble(word(i, 1));
  }

  private long word(int i, int which) {
    return blocks.get(i / BLOCK_ROWS)[2 * (i % BLOCK_ROWS) + which];
  }
}
