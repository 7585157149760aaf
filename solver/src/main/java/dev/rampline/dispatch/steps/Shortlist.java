package dev.rampline.dispatch.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The best few distinct placements offered for one interval. */
final class Shortlist {
  private final int width;
  private final double sameWithinMw;
  private final boolean[] continuous;
  private final Map<Long, Entry> entries = new LinkedHashMap<>();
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
    sameWithinMw = StepTuning.SAME_WITHIN * scales.rangeMw();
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
      long cell = continuous[i] ? (long) (mw[i] / sameWithinMw + StepTuning.CELL_OFFSET) : 0;
      key = (key + cell) * 0x9E3779B97F4A7C15L;
      key ^= key >>> 29;
    }
    Entry entry = entries.get(key);
    if (entry == null) {
      entry = new Entry(key, mw.length);
      entries.put(key, entry);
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

  /** Drops all but the best, and returns those in order. */
  List<Entry> ranked() {
    List<Entry> ranked = new ArrayList<>(entries.values());
    ranked.sort((a, b) -> Double.compare(a.score, b.score));
    while (ranked.size() > width) {
      entries.remove(ranked.remove(ranked.size() - 1).key);
    }
    threshold = ranked.size() == width ? ranked.get(width - 1).score : threshold;
    return ranked;
  }
}
