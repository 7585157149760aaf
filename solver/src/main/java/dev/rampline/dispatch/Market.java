package dev.rampline.dispatch;

import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.List;

/**
 * The problem as some stepped units see it from a guide solution: in each interval, the power that
 * is needed, and a supply curve for whatever they leave to the units that are not stepped.
 */
final class Market {
  final List<Player> players;
  final double[] needMw;
  final SupplyCurve[] curves;

  /** By player and interval: the load served by one more MW, and what it earns beyond the price. */
  final double[][] delivery;

  final double[][] offset;
  final double unservedCost;
  private final boolean[] linked;

  /** A stepped unit, with its place among all units. */
  record Player(int index, SteppedUnit unit, CostToGo costToGo) {}

  /**
   * How the guide is read.
   *
   * @param valueScale a factor on the worth of water and stored energy
   * @param softness below 1, the other units answer a change of price less than they could
   */
  record View(Point guide, double valueScale, double softness) {}

  /** Stepped units that are not among the players keep their outputs of the guide. */
  Market(DispatchProgram dispatch, List<Player> players, View view, Scales scales, Effort effort) {
    this.players = players;
    Point guide = view.guide();
    int length = dispatch.length();
    unservedCost = dispatch.problem.system().unservedCost();
    needMw = new double[length];
    linked = new boolean[length + 1];
    curves = new SupplyCurve[length];
    delivery = new double[players.size()][length];
    offset = new double[players.size()][length];
    Suppliers suppliers = new Suppliers(dispatch, guide, view.valueScale());
    for (int t = 0; t < length; t++) {
      needMw[t] = suppliers.turnTo(t) + dispatch.grid.shortageMw(guide, t);
      for (int i = 0; i < players.size(); i++) {
        Player player = players.get(i);
        OutputLimits limits = player.unit().limits();
        linked[t] |= limits != null && limits.isLinked(t);
        delivery[i][t] = dispatch.grid.delivery(guide, player.index(), t);
        offset[i][t] = dispatch.grid.priceOffset(guide, player.index(), t);
        needMw[t] += delivery[i][t] * guide.values()[player.unit().power()[t]];
      }
      double centre =
          Math.max(
              -unservedCost,
              Math.min(unservedCost, view.valueScale() * dispatch.grid.price(guide, t)));
      curves[t] =
          new SupplyCurve(
              price -> suppliers.at(centre + (price - centre) * view.softness()).withPrice(price),
              centre,
              0.05 * scales.price(),
              2e-5 * scales.cost(),
              unservedCost);
      effort.spend(
          curves[t].size() * (100L + suppliers.count() * (dispatch.heat.exists() ? 400L : 20L)));
    }
  }

  int length() {
    return needMw.length;
  }

  /** Whether any player's ramp limit ties interval {@code t} to the one before. */
  boolean isLinked(int t) {
    return linked[t];
  }

  /** Whether the players can go from one interval's outputs to those of interval {@code t}. */
  boolean canFollow(int t, double[] before, double[] mw) {
    for (int i = 0; linked[t] && i < mw.length; i++) {
      OutputLimits limits = players.get(i).unit().limits();
      double rise = mw[i] - before[i];
      if (limits != null
          && (rise > limits.upMw + 1e-5 || -rise > limits.downMw + 1e-5)
          && limits.isLinked(t)) {
        return false;
      }
    }
    return true;
  }

  double unitPrice(int player, int t, double price) {
    return price * delivery[player][t] + offset[player][t];
  }

  double[] unitPrices(int player, double[] prices) {
    double[] paid = new double[prices.length];
    for (int t = 0; t < paid.length; t++) {
      paid[t] = unitPrice(player, t, prices[t]);
    }
    return paid;
  }

  /** What the players leave to the others when they give these outputs. */
  double remainderMw(int t, double[] mw) {
    double remainder = needMw[t];
    for (int i = 0; i < mw.length; i++) {
      remainder -= delivery[i][t] * mw[i];
    }
    return remainder;
  }

  double playersCost(int t, double[] mw) {
    double cost = 0;
    for (int i = 0; i < mw.length; i++) {
      cost += players.get(i).unit().costAt(t, mw[i]) - offset[i][t] * mw[i];
    }
    return cost;
  }

  /** The players' outputs in one interval of a solution. */
  double[] outputs(int t, double[] x) {
    double[] mw = new double[players.size()];
    Arrays.setAll(mw, i -> x[players.get(i).unit().power()[t]]);
    return mw;
  }
}
