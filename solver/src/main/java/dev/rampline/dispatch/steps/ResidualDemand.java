package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Problem;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The problem as some stepped units see it from a guide solution: in each interval, the power that
 * is needed, and a supply curve for whatever they leave to the units that are not stepped.
 */
public final class ResidualDemand {
  public final List<Player> players;
  final double[] needMw;
  final SupplyCurve[] curves;

  /** By player and interval: the load served by one more MW, and what it earns beyond the price. */
  final double[][] delivery;

  final double[][] offset;
  final double unservedCost;
  public final Scales scales;
  private final Problem problem;
  private final boolean[] linked;

  private ResidualDemand(
      List<Player> players, SupplyCurve[] curves, Problem problem, Scales scales) {
    this.players = players;
    this.curves = curves;
    this.problem = problem;
    unservedCost = problem.system().unservedCost();
    this.scales = scales;
    needMw = new double[curves.length];
    delivery = new double[players.size()][curves.length];
    offset = new double[players.size()][curves.length];
    linked = new boolean[curves.length + 1];
    for (Player player : players) {
      OutputLimits limits = player.unit().limits();
      for (int t = 0; limits != null && t < curves.length; t++) {
        linked[t] |= limits.isLinked(t);
      }
    }
  }

  /** Water and stored energy are valued at {@code valueScale} times what the guide gives them. */
  public static ResidualDemand around(
      DispatchProgram dispatch,
      List<Player> players,
      Point guide,
      double valueScale,
      Scales scales,
      Effort effort) {
    double limit = dispatch.problem.system().unservedCost();
    ResidualDemand residual =
        new ResidualDemand(players, new SupplyCurve[dispatch.length()], dispatch.problem, scales);
    Set<UnitFormulation> placed =
        players.stream()
            .map(player -> dispatch.units.get(player.index()))
            .collect(Collectors.toSet());
    Suppliers suppliers =
        new Suppliers(dispatch, guide, valueScale, unit -> !placed.contains(unit));
    for (int t = 0; t < residual.length(); t++) {
      effort.stopIfOverdue();
      residual.needMw[t] = suppliers.turnTo(t) + dispatch.grid.shortageMw(guide, t);
      for (int i = 0; i < players.size(); i++) {
        Player player = players.get(i);
        residual.delivery[i][t] = dispatch.grid.delivery(guide, player.index(), t);
        residual.offset[i][t] = dispatch.priceOffset(guide, player.index(), t);
        residual.needMw[t] += residual.delivery[i][t] * guide.values()[player.unit().power()[t]];
      }
      double centre = Math.max(-limit, Math.min(limit, valueScale * dispatch.grid.price(guide, t)));
      residual.curves[t] = new SupplyCurve(suppliers::at, centre, scales, limit);
    }
    effort.spend(suppliers.work());
    return residual;
  }

  /** The residual demand of a group of players, while the others keep to a path. */
  public ResidualDemand narrowedTo(int[] group, List<double[]> path) {
    ResidualDemand residual =
        new ResidualDemand(
            Arrays.stream(group).mapToObj(players::get).toList(), curves, problem, scales);
    Arrays.setAll(residual.needMw, t -> remainderMw(t, path.get(t)));
    for (int k = 0; k < group.length; k++) {
      residual.delivery[k] = delivery[group[k]];
      residual.offset[k] = offset[group[k]];
      for (int t = 0; t < length(); t++) {
        residual.needMw[t] += delivery[group[k]][t] * path.get(t)[group[k]];
      }
    }
    return residual;
  }

  public int length() {
    return needMw.length;
  }

  /** What an interval counts for beside a whole one. */
  double share(int t) {
    return problem.share(t);
  }

  /** Whether any player's ramp limit ties interval {@code t} to the one before. */
  boolean isLinked(int t) {
    return linked[t];
  }

  public boolean hasLinks() {
    return IntStream.range(0, length()).anyMatch(this::isLinked);
  }

  /** Whether the players can go from one interval's outputs to those of interval {@code t}. */
  boolean canFollow(int t, double[] before, double[] mw) {
    for (int i = 0; linked[t] && i < mw.length; i++) {
      OutputLimits limits = players.get(i).unit().limits();
      double rise = mw[i] - before[i];
      if (limits != null
          && (rise > limits.upMw + limits.solvedMw() || -rise > limits.downMw + limits.solvedMw())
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

  /** The heat prices that balance heat at the given prices of power. */
  public double[] heatPrices(double[] prices) {
    return IntStream.range(0, length())
        .mapToDouble(t -> curves[t].at(prices[t]).heatPrice())
        .toArray();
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

  /** The players' outputs in each interval of a solution. */
  public List<double[]> outputs(double[] x) {
    List<double[]> path = new ArrayList<>();
    for (int t = 0; t < length(); t++) {
      double[] mw = new double[players.size()];
      for (int i = 0; i < mw.length; i++) {
        mw[i] = x[players.get(i).unit().power()[t]];
      }
      path.add(mw);
    }
    return path;
  }
}
