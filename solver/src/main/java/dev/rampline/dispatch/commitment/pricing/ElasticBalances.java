package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Polyline;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The balances as an augmented Lagrangian: each price is its centre plus a stiffness times what is
 * missing, so it answers at once to any change of what the machines supply.
 */
final class ElasticBalances {
  /** A miss that has changed by less than this share since the last sweep has stalled. */
  private static final double STALLED = 0.01;

  /**
   * What a stall multiplies an interval's stiffness by, so that a small shortage soon gets dear.
   */
  private static final double URGENCY_GROWTH = 3;

  private static final double MOST_URGENCY = 1e6;

  final Multipliers centre;
  final Multipliers prices;
  private final Surroundings around;

  /** By row and interval: the load served, the reserve held, and each covered machine's ceiling. */
  private final double[][] supply;

  private final double[] urgency;
  private final double[] lastMiss;
  private double stiffness;

  ElasticBalances(Surroundings around, Multipliers start) {
    this.around = around;
    centre = start.copy();
    prices = start.copy();
    supply = new double[start.values.length][around.length];
    urgency = new double[around.length];
    lastMiss = new double[around.length];
    Arrays.fill(urgency, 1);
  }

  ElasticBalances copy() {
    ElasticBalances copy = new ElasticBalances(around, centre);
    Arrays.setAll(copy.supply, row -> supply[row].clone());
    copy.stiffen(stiffness);
    return copy;
  }

  /** Sets the change of a price per MW that is missing. */
  void stiffen(double value) {
    stiffness = value;
    IntStream.range(0, around.length).forEach(this::reprice);
  }

  /** Moves some of a machine's weight from one column to another. */
  void shift(int machine, Column from, Column to, double weight) {
    int cover = prices.coverRow[machine];
    for (int t = 0; t < around.length; t++) {
      double mw = weight * (to.mw[t] - from.mw[t]);
      double reserveMw = weight * (to.reserveMw[t] - from.reserveMw[t]);
      if (mw != 0 || reserveMw != 0) {
        supply[Multipliers.POWER][t] += around.delivery[machine][t] * mw;
        supply[Multipliers.RESERVE][t] += reserveMw;
        if (cover >= 0) {
          supply[cover][t] += mw + reserveMw;
        }
        reprice(t);
      }
    }
  }

  /**
   * By how much such a shift of the whole weight narrows the gap between the columns' net costs.
   */
  double curvature(int machine, Column from, Column to) {
    int cover = prices.coverRow[machine];
    double sum = 0;
    for (int t = 0; t < around.length; t++) {
      double mw = to.mw[t] - from.mw[t];
      double reserveMw = to.reserveMw[t] - from.reserveMw[t];
      double squares = mw * mw + reserveMw * reserveMw;
      for (int row = Multipliers.FIRST_COVER; row < supply.length; row++) {
        squares += row == cover ? mw * mw : prices.values[row][t] > 0 ? reserveMw * reserveMw : 0;
      }
      sum += around.share[t] * urgency[t] * squares;
    }
    return stiffness * sum;
  }

  /** Moves the centres a share of the way to the prices. */
  void recentre(double share) {
    centre.moveTowards(prices, share);
    stiffen(stiffness);
  }

  /** Once a sweep: stiffens the intervals whose prices move on without any machine answering. */
  void hurryWhereStalled() {
    for (int t = 0; t < around.length; t++) {
      double miss = 0;
      for (int row = 0; row < supply.length; row++) {
        miss += Math.abs(prices.values[row][t] - centre.values[row][t]) / urgency[t] / stiffness;
      }
      boolean stalled =
          miss > around.dispatch.size.tolerance() && Math.abs(miss - lastMiss[t]) < STALLED * miss;
      urgency[t] =
          Math.max(
              1,
              Math.min(MOST_URGENCY, urgency[t] * (stalled ? URGENCY_GROWTH : 1 / URGENCY_GROWTH)));
      lastMiss[t] = miss;
    }
  }

  private void reprice(int t) {
    double perMw = stiffness * urgency[t];
    prices.values[Multipliers.POWER][t] = powerPrice(t, perMw);
    double heldMw = supply[Multipliers.RESERVE][t] + around.storesReserveMw[t];
    double sum = 0;
    for (int row = Multipliers.RESERVE; row < supply.length; row++) {
      double needMw = row == Multipliers.RESERVE ? around.reserveMw[t] : supply[row][t];
      double price = centre.values[row][t] + perMw * (needMw - heldMw);
      prices.values[row][t] = price > 0 ? price : 0;
      sum += prices.values[row][t];
    }
    for (int row = Multipliers.RESERVE; sum > around.shortfallCost && row < supply.length; row++) {
      prices.values[row][t] *= around.shortfallCost / sum;
    }
  }

  /** The price at which the other units' answer and the stiffness agree. */
  private double powerPrice(int t, double perMw) {
    Polyline rest = around.rest[t];
    double alone =
        centre.values[Multipliers.POWER][t]
            + perMw * (around.needMw[t] - supply[Multipliers.POWER][t]);
    double least = -around.unservedCost;
    int k = 0;
    while (k < rest.segments() && alone - perMw * rest.x(k) > rest.slope(k)) {
      least = Math.max(least, rest.slope(k++));
    }
    double price = alone - perMw * rest.x(k);
    price = price > least ? price : least;
    return price < around.unservedCost ? price : around.unservedCost;
  }
}
