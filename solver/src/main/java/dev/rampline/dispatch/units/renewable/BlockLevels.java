package dev.rampline.dispatch.units.renewable;

import dev.rampline.model.Solar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The total ratings that a plant's blocks can add up to, each with its cheapest set of blocks. */
final class BlockLevels {
  /** Totals closer than the plant's rating over this number count as one. */
  private static final int MOST_LEVELS = 256;

  /** Totals within this share of the rating differ only by the order of their sums. */
  private static final double SAME = 1e-9;

  /** Ascending, from 0. */
  final double[] ratedMw;

  final double[] costPerHour;
  private final List<Level> levels;
  private final int blockCount;

  private record Level(double ratedMw, double costPerHour, BitSet on) {}

  BlockLevels(List<Solar.Block> blocks) {
    blockCount = blocks.size();
    double total = blocks.stream().mapToDouble(Solar.Block::ratedMw).sum();
    double averageCost =
        blocks.stream().mapToDouble(block -> block.ratedMw() * block.directCost()).sum() / total;
    Comparator<Level> dearness =
        Comparator.comparingDouble(level -> level.costPerHour() - averageCost * level.ratedMw());
    TreeMap<Long, Level> byTotal = new TreeMap<>(Map.of(0L, new Level(0, 0, new BitSet())));
    for (int k = 0; k < blockCount; k++) {
      Solar.Block block = blocks.get(k);
      for (Level level : List.copyOf(byTotal.values())) {
        BitSet on = (BitSet) level.on().clone();
        on.set(k);
        Level more =
            new Level(
                level.ratedMw() + block.ratedMw(),
                level.costPerHour() + block.ratedMw() * block.directCost(),
                on);
        // All blocks on, and all off, always keep a level of their own.
        long key =
            on.cardinality() == k + 1
                ? 2 * MOST_LEVELS + k
                : 1 + Math.round(more.ratedMw() / total * MOST_LEVELS);
        byTotal.merge(key, more, (a, b) -> dearness.compare(a, b) <= 0 ? a : b);
      }
    }
    levels = new ArrayList<>();
    byTotal.values().stream()
        .sorted(
            Comparator.comparingDouble((Level level) -> Math.rint(level.ratedMw() / total / SAME))
                .thenComparing(dearness))
        .forEachOrdered(level -> addIfHigher(level, SAME * total));
    ratedMw = levels.stream().mapToDouble(Level::ratedMw).toArray();
    costPerHour = levels.stream().mapToDouble(Level::costPerHour).toArray();
  }

  private void addIfHigher(Level level, double sameMw) {
    if (levels.isEmpty() || level.ratedMw() > levels.get(levels.size() - 1).ratedMw() + sameMw) {
      levels.add(level);
    }
  }

  List<Boolean> blocksOn(int level) {
    return IntStream.range(0, blockCount).mapToObj(levels.get(level).on()::get).toList();
  }
}
