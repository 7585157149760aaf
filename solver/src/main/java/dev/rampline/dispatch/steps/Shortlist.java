package dev.rampline.dispatch.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best few distinct placements offered for one interval. */
final class Shortlist {
  private final int width;
  private final double cellsPerMw;
  private final boolean[] continuous;
  private final List<Entry> entries = new ArrayList<>();

  /** The entries by key, with open addressing: most offers end in this look-up. */
  private final @Nullable Entry[] table;

  private double threshold = Double.POSITIVE_INFINITY;

  /** Outputs on the list, with the cost of the way that leads to them. */
  static final class Entry {
    final long key;
    final double[] mw;
    double score;
    double costBefore;

    Entry(long key, int size) {
      this.key = key;
      mw = new double[size];
    }
  }

  Shortlist(ResidualDemand residual, int width, Scales scales) {

    this.width = width;
    table = new Entry[8 * Integer.highestOneBit(width + 2)];
    cellsPerMw = 1 / (StepTuning.SAME_WITHIN * scales.rangeMw());
    continuous = new boolean[residual.players.size()];
    for (int i = 0; i < continuous.length; i++) {
      continuous[i] = residual.players.get(i).unit().limits() != null;
    }
  }

  /** No offer with this score or more can make the list. */
  double threshold() {
    return threshold;
  }

  void offer(double[] mw, double score, double costBefore) {
    long key = 1;
    for (int i = 0; i < mw.length; i++) {
      // Blocks are left out: their many near-equal sets would crowd out every other choice.
      long cell = continuous[i] ? (long) (mw[i] * cellsPerMw + StepTuning.CELL_OFFSET) : 0;
      key = (key + cell) * 0x9E3779B97F4A7C15L;
      key ^= key >>> 29;
    }
    int slot = slotOf(key);
    Entry entry = table[slot];
    if (entry == null) {
      entry = new Entry(key, mw.length);
      table[slot] = entry;
      entries.add(entry);
    } else if (entry.score <= score) {
      return;
    }
    System.arraycopy(mw, 0, entry.mw, 0, mw.length);
    entry.score = score;
    entry.costBefore = costBefore;
    if (entries.size() >= (threshold == Double.POSITIVE_INFINITY ? width : width + width / 2 + 2)) {
      ranked();
    }
  }

  private int slotOf(long key) {
    int slot = (int) key & (table.length - 1);
    for (Entry there = table[slot]; there != null && there.key != key; there = table[slot]) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** Drops all but the best, and returns those in order. */
  List<Entry> ranked() {
    entries.sort((a, b) -> Double.compare(a.score, b.score));
    if (entries.size() > width) {
      entries.subList(width, entries.size()).clear();
      Arrays.fill(table, null);
      entries.forEach(entry -> table[slotOf(entry.key)] = entry);
    }
    threshold = entries.size() == width ? entries.get(width - 1).score : threshold;
    return entries;
  }
}
