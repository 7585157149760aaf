package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Runs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One machine as a mix of whole schedules, whose weights add up to 1. */
final class Mixture {
  /** A machine that finds nothing new skips ever more sweeps, up to this many. */
  private static final int LONGEST_NAP = 8;

  /** A column is dropped after this many sweeps without weight. */
  private static final int MOST_IDLE = 2;

  /** A gain below this share of a typical machine's cost is noise. */
  private static final double LEAST_GAIN = 1e-9;

  final int index;
  private final Surroundings around;
  private final PricedRuns priced;
  private final List<Part> parts = new ArrayList<>();
  private final double noise;

  /** The only runs that it may have, once it has no choice. */
  private @Nullable Runs fixed;

  private int nap;
  private int asleep;

  private static final class Part {
    final Column column;
    double weight;
    double netCost;
    int idle;

    Part(Column column, double weight) {
      this.column = column;
      this.weight = weight;
    }
  }

  /** Begins with the machine's best schedule at some prices, which it adds to the balances. */
  Mixture(
      Surroundings around, int index, Earnings paid, ElasticBalances balances, double typicalCost) {
    this.around = around;
    this.index = index;
    noise = LEAST_GAIN * typicalCost;
    priced = new PricedRuns(around, index).at(paid);
    Column first = priced.column(priced.best());
    fixed = around.machines.get(index).duty.hasChoices() ? null : first.runs;
    parts.add(new Part(first, 1));
    balances.shift(index, new Column(Runs.NONE, around.length), first, 1);
  }

  Mixture(Mixture other) {
    around = other.around;
    index = other.index;
    noise = other.noise;
    priced = other.priced;
    fixed = other.fixed;
    nap = other.nap;
    asleep = other.asleep;
    other.parts.forEach(part -> parts.add(new Part(part.column, part.weight)));
  }

  boolean isMixed() {
    return parts.size() > 1;
  }

  /**
   * Adds the machine's best schedule at the balances' prices, unless it is asleep or has one as
   * good.
   */
  void answer(ElasticBalances balances, Earnings scratch) {
    if (--asleep >= 0 || Runs.NONE.equals(fixed)) {
      return;
    }
    Earnings paid = balances.prices.pay(index, scratch);
    priced.at(paid);
    Column best = priced.column(fixed == null ? priced.best() : fixed);
    if (best.netCost(paid, around.share) < cheapest(paid).netCost - noise) {
      parts.add(new Part(best, 0));
      nap = 0;
    } else {
      nap = Math.min(LONGEST_NAP, 2 * nap + 1);
      asleep = nap;
    }
  }

  private Part cheapest(Earnings paid) {
    Part cheapest = parts.get(0);
    for (Part part : parts) {
      part.netCost = part.column.netCost(paid, around.share);
      cheapest = part.netCost < cheapest.netCost ? part : cheapest;
    }
    return cheapest;
  }

  /**
   * Moves weight from the dearest column in use to the cheapest, until the prices have caught up.
   */
  void rebalance(ElasticBalances balances, Earnings scratch) {
    Part to = cheapest(balances.prices.pay(index, scratch));
    Part from = to;
    for (Part part : parts) {
      from = part.weight > 0 && part.netCost > from.netCost ? part : from;
    }
    double gain = from.netCost - to.netCost;
    if (gain > noise) {
      shift(
          balances,
          from,
          to,
          Math.min(from.weight, gain / balances.curvature(index, from.column, to.column)));
    }
  }

  private void shift(ElasticBalances balances, Part from, Part to, double weight) {
    from.weight -= weight;
    to.weight += weight;
    balances.shift(index, from.column, to.column, weight);
  }

  void dropIdleColumns() {
    parts.forEach(part -> part.idle = part.weight > 0 ? 0 : part.idle + 1);
    parts.removeIf(part -> part.idle > MOST_IDLE);
  }

  /** The weight of each choice of runs that has any. */
  Map<Runs, Double> weights() {
    Map<Runs, Double> weights = new LinkedHashMap<>();
    for (Part part : parts) {
      if (part.weight > 0) {
        weights.merge(part.column.runs, part.weight, Double::sum);
      }
    }
    return weights;
  }

  Stream<Runs> knownRuns() {
    return parts.stream().map(part -> part.column.runs);
  }

  /** Holds the machine to runs that it has a column for. Its outputs stay free. */
  void fixTo(Runs runs, ElasticBalances balances) {
    fixed = runs;
    asleep = 0;
    Part kept =
        parts.stream()
            .filter(part -> part.column.runs.equals(runs))
            .max(Comparator.comparingDouble(part -> part.weight))
            .orElseThrow();
    for (Part part : parts) {
      if (!part.column.runs.equals(runs)) {
        shift(balances, part, kept, part.weight);
      }
    }
    parts.removeIf(part -> !part.column.runs.equals(runs));
  }
}
