package dev.rampline.streams.store;

import static dev.rampline.model.internal.Times.later;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Values in a section, ordered by a time and then by arrival. Only their names stay in memory. */
public final class StoredQueue {
  private static final HexFormat HEX = HexFormat.of();
  private static final int TIME_DIGITS = 16;

  private final StoreSection section;
  private final TreeMap<String, Integer> sizes = new TreeMap<>();
  private long arrivals;
  private long bytes;

  public StoredQueue(StoreSection section) {
    this.section = section;
    for (String name : section.names()) {
      index(name, requireNonNull(section.get(name)));
      arrivals = Math.max(arrivals, HexFormat.fromHexDigitsToLong(name.substring(TIME_DIGITS)) + 1);
    }
  }

  public int size() {
    return sizes.size();
  }

  public long bytes() {
    return bytes;
  }

  public void add(Instant time, byte[] value) {
    String name = digits(time) + HEX.toHexDigits(arrivals++);
    section.put(name, value);
    index(name, value);
  }

  /** Takes out the values of a time and of all before it. */
  public List<byte[]> takeUpTo(Instant time) {
    return take(sizes.headMap(digits(time.plusMillis(1))));
  }

  /** Takes out the first value, of a queue that is not empty. */
  public byte[] takeFirst() {
    return take(sizes.headMap(sizes.firstKey(), true)).get(0);
  }

  /** The time of the first value, in a queue that is not empty. */
  public Instant firstTime() {
    return timeOf(sizes.firstKey());
  }

  /** Adds a value behind all others, even if the clock has been set back. */
  public void append(Instant now, byte[] value) {
    add(sizes.isEmpty() ? now : later(now, timeOf(sizes.lastKey())), value);
  }

  private List<byte[]> take(Map<String, Integer> entries) {
    List<byte[]> values = new ArrayList<>();
    entries.forEach(
        (name, size) -> {
          values.add(requireNonNull(section.get(name)));
          section.delete(name);
          bytes -= size;
        });
    entries.clear();
    return values;
  }

  private void index(String name, byte[] value) {
    sizes.put(name, value.length);
    bytes += value.length;
  }

  /** Flipping the sign bit makes the order of the digits that of the times, also before 1970. */
  private static String digits(Instant time) {
    return HEX.toHexDigits(time.toEpochMilli() ^ Long.MIN_VALUE);
  }

  private static Instant timeOf(String name) {
    return Instant.ofEpochMilli(
        HexFormat.fromHexDigitsToLong(name, 0, TIME_DIGITS) ^ Long.MIN_VALUE);
  }
}
