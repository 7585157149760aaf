package dev.rampline.dispatch.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the choice to branch on: the one whose two sides both raise the cost most. It tries the
 * sides until it has seen a choice often enough, and then goes by their mean rises (Achterberg,
 * Koch and Martin, 2005).
 */
final class Brancher {
  private final Relaxation relaxation;

  /**
   * At 2k for choice k held false and at 2k + 1 held true: the sum of the rises per distance, and
   * their count.
   */
  private final double[] rises;

  private final int[] counts;

  /**
   * A choice, and what is known of its sides.
   *
   * @param first the side to explore first
   * @param firstBound a least cost on that side; infinity if that is above the cutoff
   */
  record Split(int choice, boolean first, double firstBound, double secondBound) {}

  Brancher(Relaxation relaxation) {
    this.relaxation = relaxation;
    rises = new double[2 * relaxation.choices.size()];
    counts = new int[rises.length];
  }

  /** Null if the relaxation's solution leaves nothing undecided. */
  @Nullable Split split(double cost, double cutoff, double leastRise) {
    List<Integer> undecided = new ArrayList<>();
    double[] scores = new double[relaxation.choices.size()];
    for (int k = 0; k < scores.length; k++) {
      if (relaxation.isUndecided(k)) {
        undecided.add(k);
        scores[k] = score(expectedRise(k, false), expectedRise(k, true), leastRise);
      }
    }
    undecided.sort(Comparator.comparingDouble(k -> -scores[k]));
    Split best = null;
    double bestScore = 0;
    int failures = 0;
    for (int k : undecided) {
      boolean known = Math.min(counts[2 * k], counts[2 * k + 1]) >= TreeTuning.RELIABLE;
      double ifFalse = known ? cost : probed(k, false, cost, cutoff);
      double ifTrue = known ? cost : probed(k, true, cost, cutoff);
      double score = known ? scores[k] : score(ifFalse - cost, ifTrue - cost, leastRise);
      if (best == null || score > bestScore) {
        boolean first = known ? expectedRise(k, true) < expectedRise(k, false) : ifTrue < ifFalse;
        best = new Split(k, first, first ? ifTrue : ifFalse, first ? ifFalse : ifTrue);
        bestScore = score;
        failures = 0;
      }
      if (score == Double.POSITIVE_INFINITY || ++failures > TreeTuning.LOOKAHEAD) {
        break;
      }
    }
    return best;
  }

  private double probed(int choice, boolean side, double cost, double cutoff) {
    double probed = Math.max(cost, relaxation.probe(choice, side, cutoff));
    learn(choice, side, (Math.min(probed, cutoff) - cost) / relaxation.distance(choice, side));
    return probed;
  }

  void learn(int choice, boolean side, double risePerDistance) {
    if (Double.isFinite(risePerDistance)) {
      rises[index(choice, side)] += Math.max(0, risePerDistance);
      counts[index(choice, side)]++;
    }
  }

  /** A choice that has never been tried promises more than any that has. */
  private double expectedRise(int choice, boolean side) {
    int at = index(choice, side);
    return relaxation.distance(choice, side)
        * (counts[at] == 0 ? TreeTuning.UNTRIED : rises[at] / counts[at]);
  }

  private static int index(int choice, boolean side) {
    return 2 * choice + (side ? 1 : 0);
  }

  private static double score(double one, double other, double leastRise) {
    return Math.max(one, leastRise) * Math.max(other, leastRise);
  }
}
