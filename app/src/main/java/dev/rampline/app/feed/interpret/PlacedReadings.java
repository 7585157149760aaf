package dev.rampline.app.feed.interpret;

import java.time.Instant;
import java.util.Arrays;

/** A channel's readings at the instants of their stamps: in time order, and one to an instant. */
final class PlacedReadings {
  /** An entry is an instant above a reading's index, so that sorting needs no objects. */
  private static final int INDEX_BITS = 25;

  /** Two rows give different values for one time. */
  static final class Collision extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int firstLine;
    final int secondLine;

    Collision(int firstLine, int secondLine, Instant time) {
      super("lines " + firstLine + " and " + secondLine + " give different values for " + time);
      this.firstLine = firstLine;
      this.secondLine = secondLine;
    }
  }

  private final PackedReadings readings;
  private final long[] entries;
  private int size;

  PlacedReadings(PackedReadings readings) {
    this.readings = readings;
    entries = new long[readings.size()];
  }

  void add(long second, int reading) {
    entries[size++] = (second << INDEX_BITS) | reading;
  }

  /** Sorts what was added. Of the readings at one instant, a value is kept before a gap. */
  void settle() {
    Arrays.sort(entries, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || second(kept - 1) != second(i)) {
        entries[kept++] = entries[i];
      } else if (isGap(kept - 1)) {
        entries[kept - 1] = entries[i];
      } else if (!isGap(i) && reading(i).written() != reading(kept - 1).written()) {
        throw new Collision(
            reading(kept - 1).line(), reading(i).line(), Instant.ofEpochSecond(second(i)));
      }
    }
    size = kept;
  }

  int size() {
    return size;
  }

  /** In seconds from 1970. */
  long second(int i) {
    return entries[i] >> INDEX_BITS;
  }

  Reading reading(int i) {
    return readings.get(index(i));
  }

  boolean isGap(int i) {
    return readings.isGap(index(i));
  }

  /** The instants, in the array that held the entries. The placement cannot be used afterwards. */
  long[] intoSeconds() {
    Arrays.setAll(entries, this::second);
    size = 0;
    return entries;
  }

  private int index(int i) {
    return (int) entries[i] & ((1 << INDEX_BITS) - 1);
  }
}
