package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Polyline;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One interval under a commitment: what each machine adds to it, and its cheapest dispatch. */
final class MeritInterval {
  /**
   * What a machine adds, in MW delivered. Its output above the floor is in one band up to the knee,
   * and in another up to the cap.
   *
   * @param reserveMw what it holds if it is at its floor here and in the interval before
   * @param topMw the most power plus reserve, which is what the others must cover
   */
  record Share(
      double floorMw, double kneeMw, double capMw, double reserveMw, double topMw, boolean on) {
    static final Share OFF = new Share(0, 0, 0, 0, 0, false);
  }

  /** The outcome of {@link #dispatch}. */
  static final class Outcome {
    double cost;
    double unbalancedMw;
    double missingReserveMw;

    /** What the interval before must take from its lifting band. */
    double askedMw;
  }

  private final MeritOrder order;
  private final Share[] shares;
  private final Polyline[] costs;
  private final int[][] ranks;
  private final double askedReserveMw;
  private final double storesReserveMw;
  private final boolean coversLargestUnit;

  /** The load left above all floors, what the floors cost, and the reserve held at them. */
  private double leftMw;

  private double floorsCost;
  private double floorsReserveMw;
  private double largestMw;

  MeritInterval(Surroundings around, int t) {
    shares = new Share[around.machines.size()];
    Arrays.fill(shares, Share.OFF);
    costs = new Polyline[shares.length];
    Arrays.setAll(
        costs, i -> around.costs(i, t).transformed(around.delivery[i][t], around.offset[i][t]));
    Polyline rest = around.rest[t];
    DoubleStream.Builder slopes = DoubleStream.builder().add(0);
    Stream.concat(Stream.of(rest), Stream.of(costs))
        .forEach(
            each -> IntStream.range(0, each.segments()).forEach(k -> slopes.add(each.slope(k))));
    order = new MeritOrder(slopes.build().toArray());
    ranks = new int[shares.length][];
    for (int k = 0; k < rest.segments(); k++) {
      order.add(order.rankOf(rest.slope(k)), MeritOrder.FREE, rest.x(k + 1) - rest.x(k));
    }
    leftMw = around.needMw[t] - rest.x(0);
    floorsCost = rest.y(0);
    askedReserveMw = around.reserveMw[t];
    storesReserveMw = around.storesReserveMw[t];
    coversLargestUnit = around.coversLargestUnit;
  }

  Share shareOf(int machine) {
    return shares[machine];
  }

  double liftingMw() {
    return order.totalMw[MeritOrder.LIFTING];
  }

  /** Replaces a machine's share, whose output below the knee is in {@code lowerBand}. */
  void set(int machine, int lowerBand, Share share) {
    Share old = shares[machine];
    shares[machine] = share;
    count(machine, lowerBand, old, -1);
    count(machine, lowerBand, share, 1);
    if (coversLargestUnit && (share.topMw > largestMw || old.topMw == largestMw)) {
      largestMw = 0;
      for (Share each : shares) {
        largestMw = Math.max(largestMw, each.topMw);
      }
    }
  }

  private void count(int machine, int lowerBand, Share share, int sign) {
    if (!share.on) {
      return;
    }
    Polyline curve = costs[machine];
    if (ranks[machine] == null) {
      ranks[machine] =
          IntStream.range(0, curve.segments()).map(k -> order.rankOf(curve.slope(k))).toArray();
    }
    leftMw -= sign * share.floorMw;
    floorsCost += sign * curve.at(share.floorMw);
    floorsReserveMw += sign * share.reserveMw;
    for (int k = 0; k < curve.segments() && curve.x(k) < share.capMw; k++) {
      double fromMw = within(share.floorMw, curve, k);
      double kneeMw = within(share.kneeMw, curve, k);
      if (kneeMw > fromMw) {
        order.add(ranks[machine][k], lowerBand, sign * (kneeMw - fromMw));
      }
      order.add(
          ranks[machine][k], MeritOrder.USING, sign * (within(share.capMw, curve, k) - kneeMw));
    }
  }

  private static double within(double mw, Polyline curve, int k) {
    return between(curve.x(k), mw, curve.x(k + 1));
  }

  private static double between(double low, double value, double high) {
    return value > high ? high : value > low ? value : low;
  }

  /**
   * Finds the cheapest dispatch, per hour.
   *
   * @param liftMw what the next interval asks this one to take from its lifting band
   * @param liftBeforeMw the most that the interval before can take from its own
   */
  void dispatch(double liftMw, double liftBeforeMw, Outcome outcome) {
    double freeMw = order.totalMw[MeritOrder.FREE];
    double mw = between(0, leftMw, liftingMw() + order.totalMw[MeritOrder.USING] + freeMw);
    double liftedMw = between(0, liftMw, liftingMw() < mw ? liftingMw() : mw);
    double spareMw =
        floorsReserveMw
            + storesReserveMw
            - (largestMw > askedReserveMw ? largestMw : askedReserveMw);
    double cost = cheapest(MeritOrder.FREE, mw, liftedMw);
    double usedMw = mw - order.takenMw[MeritOrder.FREE];
    if (usedMw > spareMw + liftBeforeMw && order.takenMw[MeritOrder.FREE] < freeMw) {
      usedMw = Math.max(spareMw + liftBeforeMw, Math.max(liftedMw, mw - freeMw));
      cost =
          cheapest(MeritOrder.USING, usedMw, liftedMw)
              + order.cheapest(MeritOrder.FREE, MeritOrder.FREE, mw - usedMw);
    }
    outcome.cost = floorsCost + cost;
    outcome.unbalancedMw = Math.abs(leftMw - mw);
    outcome.askedMw = between(0, usedMw - spareMw, liftBeforeMw);
    outcome.missingReserveMw =
        liftMw - liftedMw + between(0, usedMw - spareMw - liftBeforeMw, Double.MAX_VALUE);
  }

  /** From the bands up to the last, with at least {@code liftedMw} from the lifting one. */
  private double cheapest(int lastBand, double mw, double liftedMw) {
    double cost = order.cheapest(MeritOrder.LIFTING, lastBand, mw);
    return liftedMw == 0 || order.takenMw[MeritOrder.LIFTING] >= liftedMw
        ? cost
        : order.cheapest(MeritOrder.USING, lastBand, mw - liftedMw)
            + order.cheapest(MeritOrder.LIFTING, MeritOrder.LIFTING, liftedMw);
  }
}
