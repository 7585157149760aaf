package dev.rampline.dispatch.search;

import dev.rampline.dispatch.steps.Lattice;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Work;
import java.util.List;
import java.util.function.Predicate;

/** Looks for the way through a lattice whose highest estimate is lowest, by simulated annealing. */
final class Annealing {

  private static final int MOST_CHANGES = 3;

  private final Lattice lattice;
  private final List<Estimate> estimates;
  private final Estimate.Penalty penalty;
  private final int[] choice;

  /** By estimate, its value for the current choice, and what that choice uses in each cycle. */
  private final double[] cost;

  private final double[][] storedUsed;
  private final int[] changed = new int[MOST_CHANGES];
  private final int[] replaced = new int[MOST_CHANGES];
  private int changes;

  /** The cycle that all changes of a move lie in. */
  private int cycle;

  /** The estimate that last refused a move, and so is likeliest to refuse the next. */
  private int strictest;

  private long work;

  /** A way through the lattice, and what it is expected to cost. */
  static final class Proposal {
    final int[] choice;
    final double promise;

    Proposal(int[] choice, double promise) {
      this.choice = choice.clone();
      this.promise = promise;
    }
  }

  Annealing(Lattice lattice, List<Estimate> estimates, Estimate.Penalty penalty, int[] start) {
    this.lattice = lattice;
    this.estimates = estimates;
    this.penalty = penalty;
    choice = start.clone();
    cost = new double[estimates.size()];
    storedUsed = new double[cost.length][penalty.cycles().count()];
    for (int k = 0; k < cost.length; k++) {
      cost[k] = estimates.get(k).constant;
      for (int t = 0; t < choice.length; t++) {
        cost[k] += estimates.get(k).cost[t][choice[t]];
        storedUsed[k][penalty.cycles().of(t)] += estimates.get(k).storedUsed[t][choice[t]];
      }
      cost[k] += penalty.of(storedUsed[k]);
    }
  }

  /** The best way found that has not been tried; its promise is infinite if there is none. */
  Proposal run(double temperature, Predicate<int[]> tried, Chance chance, Effort effort) {
    double value = highestEstimate(Double.POSITIVE_INFINITY);
    Proposal best = new Proposal(choice, tried.test(choice) ? Double.POSITIVE_INFINITY : value);
    int moves = SearchTuning.ANNEALING_MOVES_PER_INTERVAL * choice.length;
    for (int move = 0; move < moves; move++) {
      // One step up and one down keep the water in balance, so most moves change two intervals.
      change(Math.min(choice.length, 1 + (move % 4 + 1) / 2), chance);
      double limit =
          value
              + temperature
                  * (SearchTuning.ANNEALING_FIRST_HEAT - move / (double) moves)
                  * chance.exponential();
      double next = changes == 0 ? Double.POSITIVE_INFINITY : highestEstimate(limit);
      if (next <= limit && keepsRamps()) {
        value = next;
        accept();
        best = value < best.promise && !tried.test(choice) ? new Proposal(choice, value) : best;
      }
      while (changes > 0) {
        changes--;
        choice[changed[changes]] = replaced[changes];
      }
    }
    effort.spend(Work.ANNEALING_MOVE * moves + Work.ANNEALING_ESTIMATE * work);
    return best;
  }

  private void change(int count, Chance chance) {
    int first = chance.below(choice.length);
    cycle = penalty.cycles().of(first);
    int start = penalty.cycles().start(cycle);
    int end = penalty.cycles().start(cycle + 1);
    for (int k = 0; k < count; k++) {
      boolean adjacent = k == 0 || chance.below(SearchTuning.CHANGES_PER_ADJACENT_ONE) == 0;
      int t = adjacent ? Math.min(end - 1, first + k) : start + chance.below(end - start);
      int size = lattice.layer(t).size();
      int n = Math.min(chance.below(size), chance.below(size));
      if (n != choice[t] && (changes < 1 || t != changed[0]) && (changes < 2 || t != changed[1])) {
        changed[changes] = t;
        replaced[changes++] = choice[t];
        choice[t] = n;
      }
    }
  }

  /** Stops at the first estimate above the limit. */
  private double highestEstimate(double limit) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < cost.length && highest <= limit; k++) {
      int at = strictest + k < cost.length ? strictest + k : strictest + k - cost.length;
      double value = valueAfterMove(at);
      highest = value > highest ? value : highest;
      strictest = value > limit ? at : strictest;
      work++;
    }
    return highest;
  }

  private double valueAfterMove(int k) {
    double used = storedUsed[k][cycle];
    Estimate estimate = estimates.get(k);
    return cost[k]
        + change(estimate.cost)
        + penalty.of(used + change(estimate.storedUsed))
        - penalty.of(used);
  }

  private double change(double[][] table) {
    double sum = 0;
    for (int k = 0; k < changes; k++) {
      sum += table[changed[k]][choice[changed[k]]] - table[changed[k]][replaced[k]];
    }
    return sum;
  }

  private boolean keepsRamps() {
    for (int k = 0; k < changes; k++) {
      int t = changed[k];
      if ((t > 0 && !lattice.connects(t, choice[t - 1], choice[t]))
          || (t + 1 < choice.length && !lattice.connects(t + 1, choice[t], choice[t + 1]))) {
        return false;
      }
    }
    return true;
  }

  private void accept() {
    for (int k = 0; k < cost.length; k++) {
      cost[k] = valueAfterMove(k);
      storedUsed[k][cycle] += change(estimates.get(k).storedUsed);
    }
    changes = 0;
  }
}
