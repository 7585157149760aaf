package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Work;
import java.util.Arrays;

/**
 * Finds the best ways to balance one interval. Every stepped unit takes one of its options, and
 * what is left goes either to the supply curve or to one unit, which then sits between its options.
 *
 * <p>It works through the units by dynamic programming. A state is a set of departures from the
 * units' best options; of the states whose total output falls in one bucket, the cheapest survives.
 */
final class Knapsack {
  private final ResidualDemand residual;
  private final Effort effort;
  private final double firstLimit;
  private final double lastResort;
  private final UnitOptions[] options;
  private final double[] delivery;
  private final double[] trialMw;
  private final double[] trialExtra;

  private final int[] bucketState;
  private final int[] usedBuckets;

  /** By bucket, the cost that a new state must be below. */
  private final double[] toBeat;

  /** The states before the current unit, with flat copies for the innermost loop. */
  private final int[] frontier;

  private final double[] frontierCost;
  private final double[] frontierShortageMw;
  private final double sameCost;
  private double lowestMw;
  private double bucketsPerMw;
  private int used;

  private double[] shortageMw = new double[1024];
  private double[] extraCost = new double[1024];
  private int[] earlier = new int[1024];
  private int[] movedUnit = new int[1024];
  private int[] takenOption = new int[1024];
  private int states;

  private int interval;
  private double price;
  private double suppliedMw;
  private double supplyNetCost;

  Knapsack(ResidualDemand residual, int buckets, Scales scales, Effort effort) {
    firstLimit = StepTuning.FIRST_COST_LIMIT * scales.cost() / residual.players.size();
    lastResort = StepTuning.LAST_COST_LIMIT * scales.cost();
    this.residual = residual;
    this.effort = effort;
    options = residual.players.stream().map(UnitOptions::new).toArray(UnitOptions[]::new);
    delivery = new double[options.length];
    trialMw = new double[options.length];
    trialExtra = new double[options.length];
    bucketState = new int[buckets];
    usedBuckets = new int[buckets];
    toBeat = new double[buckets];
    frontier = new int[buckets];
    frontierCost = new double[buckets];
    frontierShortageMw = new double[buckets];
    sameCost = scales.sameCost();
    Arrays.fill(bucketState, -1);
  }

  void turnTo(int t, double intervalPrice) {
    interval = t;
    price = intervalPrice;
    suppliedMw = residual.curves[t].at(price).mw();
    supplyNetCost = residual.curves[t].cost(suppliedMw) - price * suppliedMw;
    for (int i = 0; i < options.length; i++) {
      options[i].turnTo(t, residual.unitPrice(i, t, price));
      delivery[i] = residual.delivery[i][t];
    }
    effort.spend(Work.LISTED_UNIT * options.length);
  }

  /** Offers the list every promising placement within a ramp of {@code fromMw}. */
  void expand(double[] fromMw, double costBefore, int direction, Shortlist list) {
    effort.stopIfOverdue();
    double score = costBefore;
    double shortage = residual.needMw[interval] - suppliedMw;
    for (int i = 0; i < options.length; i++) {
      options[i].narrow(fromMw[i], direction);
      score += options[i].bestNetCost;
      shortage -= delivery[i] * options[i].bestMw;
      trialMw[i] = options[i].bestMw;
    }
    effort.spend(Work.NARROWED_UNIT * options.length);
    // A short search first sets a threshold that prunes the long one, or makes it needless.
    for (double searched = 0; score + searched < list.threshold(); ) {
      searched =
          searched < lastResort
              ? Math.max(firstLimit, StepTuning.COST_LIMIT_GROWTH * searched)
              : Double.POSITIVE_INFINITY;
      combine(shortage, Math.min(searched, list.threshold() - score));
      for (int k = 0; k < used; k++) {
        close(bucketState[usedBuckets[k]], score, costBefore, list);
        bucketState[usedBuckets[k]] = -1;
      }
    }
  }

  private void combine(double shortage, double limit) {
    double widestMw = residual.scales.sameMw();
    for (UnitOptions unit : options) {
      for (int k = 0; k < unit.count; k++) {
        widestMw =
            unit.extraCost[k] < limit
                ? Math.max(widestMw, Math.abs(unit.mw[k] - unit.bestMw))
                : widestMw;
      }
    }
    lowestMw = Math.min(shortage, 0) - StepTuning.SPAN_IN_STEPS * widestMw;
    bucketsPerMw =
        (bucketState.length - 1) / (Math.abs(shortage) + 2 * StepTuning.SPAN_IN_STEPS * widestMw);
    Arrays.fill(toBeat, limit);
    used = 0;
    states = 0;
    keep((int) ((shortage - lowestMw) * bucketsPerMw), shortage, 0, -1, -1, -1);
    long work = 0;
    for (int i = 0; i < options.length; i++) {
      UnitOptions unit = options[i];
      int size = 0;
      for (int k = 0; k < unit.count; k++) {
        double extra = unit.extraCost[k];
        if (!(extra < limit)) {
          continue;
        }
        size = size > 0 ? size : takeFrontier();
        extend(size, i, k);
        work += size;
      }
    }
    effort.spend(Work.KNAPSACK_TRANSITION * work);
  }

  /** Tries one option on every state of the frontier. */
  private void extend(int size, int unit, int option) {
    double extra = options[unit].extraCost[option];
    double moreMw = delivery[unit] * (options[unit].mw[option] - options[unit].bestMw);
    for (int f = 0; f < size; f++) {
      double cost = frontierCost[f] + extra;
      double left = frontierShortageMw[f] - moreMw;
      int bucket = (int) ((left - lowestMw) * bucketsPerMw);
      if (bucket >= 0 && bucket < toBeat.length && cost < toBeat[bucket]) {
        keep(bucket, left, cost, frontier[f], unit, option);
      }
    }
  }

  private int takeFrontier() {
    for (int f = 0; f < used; f++) {
      frontier[f] = bucketState[usedBuckets[f]];
      frontierCost[f] = extraCost[frontier[f]];
      frontierShortageMw[f] = shortageMw[frontier[f]];
    }
    return used;
  }

  private void keep(int bucket, double shortage, double cost, int before, int unit, int option) {
    if (states == earlier.length) {
      shortageMw = Arrays.copyOf(shortageMw, 2 * states);
      extraCost = Arrays.copyOf(extraCost, 2 * states);
      earlier = Arrays.copyOf(earlier, 2 * states);
      movedUnit = Arrays.copyOf(movedUnit, 2 * states);
      takenOption = Arrays.copyOf(takenOption, 2 * states);
    }
    if (bucketState[bucket] < 0) {
      usedBuckets[used++] = bucket;
    }
    bucketState[bucket] = states;
    toBeat[bucket] = cost - sameCost;
    shortageMw[states] = shortage;
    extraCost[states] = cost;
    earlier[states] = before;
    movedUnit[states] = unit;
    takenOption[states++] = option;
  }

  private void close(int state, double baseScore, double costBefore, Shortlist list) {
    double score = baseScore + extraCost[state];
    if (score >= list.threshold()) {
      return;
    }
    for (int s = state; earlier[s] >= 0; s = earlier[s]) {
      trialMw[movedUnit[s]] = options[movedUnit[s]].mw[takenOption[s]];
      trialExtra[movedUnit[s]] = options[movedUnit[s]].extraCost[takenOption[s]];
    }
    double supply = suppliedMw + shortageMw[state];
    double bySupply =
        score + residual.curves[interval].cost(supply) - price * supply - supplyNetCost;
    if (bySupply < list.threshold()) {
      list.offer(trialMw, bySupply, costBefore);
    }
    for (int i = 0; i < options.length; i++) {
      double keptMw = trialMw[i];
      trialMw[i] += shortageMw[state] / delivery[i];
      if (options[i].allows(trialMw[i])) {
        double byUnit =
            score - trialExtra[i] + options[i].netCost(trialMw[i]) - options[i].bestNetCost;
        if (byUnit < list.threshold()) {
          list.offer(trialMw, byUnit, costBefore);
        }
      }
      trialMw[i] = keptMw;
    }
    for (int s = state; earlier[s] >= 0; s = earlier[s]) {
      trialMw[movedUnit[s]] = options[movedUnit[s]].bestMw;
      trialExtra[movedUnit[s]] = 0;
    }
    effort.spend(Work.CLOSED_STATE + Work.CLOSING_UNIT * options.length);
  }
}
