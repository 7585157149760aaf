package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.support.Sorted;

/**
 * One interval's supply, by rising cost per MWh, in three bands that bear differently on reserve. A
 * cursor stays where the last question left it, since the next is seldom far off.
 */
final class MeritOrder {
  /** Output that uses up reserve, but lets a slow machine hold more in the next interval. */
  static final int LIFTING = 0;

  /** Output that only uses up reserve. */
  static final int USING = 1;

  /** Output that has no bearing on reserve. */
  static final int FREE = 2;

  private static final int BANDS = 3;

  /** By band: all that it has, and what the latest {@link #cheapest} took of it. */
  final double[] totalMw = new double[BANDS];

  final double[] takenMw = new double[BANDS];

  private final double[] prices;

  /** By rank and band. */
  private final double[] mw;

  /** By band, the power and cost of the ranks below the cursor. */
  private final double[] belowMw = new double[BANDS];

  private final double[] belowCost = new double[BANDS];
  private int cursor;

  /** An empty order, with a rank for each of these prices. */
  MeritOrder(double[] slopes) {
    prices = Sorted.apart(slopes, 0);
    mw = new double[BANDS * prices.length];
  }

  int rankOf(double slope) {
    return Sorted.lastAtOrBelow(prices, prices.length, slope);
  }

  void add(int rank, int band, double moreMw) {
    mw[BANDS * rank + band] += moreMw;
    totalMw[band] += moreMw;
    if (rank < cursor) {
      belowMw[band] += moreMw;
      belowCost[band] += moreMw * prices[rank];
    }
  }

  /** The cost of the cheapest power from the bands {@code first} to {@code last}. */
  double cheapest(int first, int last, double wantedMw) {
    double leftMw = wantedMw - sum(belowMw, first, last);
    while (leftMw < 0 && cursor > 0) {
      leftMw += pass(--cursor, -1, first, last);
    }
    while (cursor < prices.length - 1
        && sum(mw, BANDS * cursor + first, BANDS * cursor + last) < leftMw) {
      leftMw -= pass(cursor++, 1, first, last);
    }
    double cost = sum(belowCost, first, last) + leftMw * prices[cursor];
    // Of bands that cost the same, the one that is best for reserve goes first.
    for (int k = 0; k < BANDS; k++) {
      int band = (FREE + k) % BANDS;
      if (band >= first && band <= last) {
        double partMw = mw[BANDS * cursor + band] < leftMw ? mw[BANDS * cursor + band] : leftMw;
        takenMw[band] = belowMw[band] + partMw;
        leftMw -= partMw;
      }
    }
    return cost;
  }

  /** Takes the cursor past a rank, and returns what some bands have there. */
  private double pass(int rank, int direction, int first, int last) {
    for (int band = 0; band < BANDS; band++) {
      double passedMw = direction * mw[BANDS * rank + band];
      belowMw[band] += passedMw;
      belowCost[band] += passedMw * prices[rank];
    }
    return sum(mw, BANDS * rank + first, BANDS * rank + last);
  }

  private static double sum(double[] values, int first, int last) {
    double sum = 0;
    for (int k = first; k <= last; k++) {
      sum += values[k];
    }
    return sum;
  }
}
