package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The fleet with every machine as a {@link Mixture}. In a sweep each machine in turn answers the
 * prices, and they answer it. That converges on the convex-hull prices, where few machines are
 * mixed.
 */
public final class Mixtures {
  /** More give better prices and a tighter bound, but delay the first commitment. */
  private static final int SWEEPS = 50;

  /**
   * In typical prices per typical machine. The first half of the sweeps rise to it from a tenth.
   */
  private static final double STIFFNESS = 2;

  /** Cheap passes over the known columns in each sweep, and how far the centres move after each. */
  private static final int PASSES = 4;

  private static final double CENTRE_STEP = 0.3;

  /** The newest sweep's weight in the prices reported, which averages out their jitter. */
  private static final double FORGETTING = 0.2;

  /**
   * The share of the undecided machines that a dive fixes before it sweeps again, and how often.
   */
  private static final double FIXED_SHARE = 0.3;

  private static final int SWEEPS_PER_FIXING = 2;

  private final Surroundings around;
  private final MeritPrices scales;
  private final ElasticBalances balances;
  private final List<Mixture> mixtures = new ArrayList<>();
  private final Earnings scratch;
  private final Effort effort;

  /**
   * The outcome of the sweeps.
   *
   * @param menus by machine, the runs that it found good at prices near these
   */
  public record Converged(
      Surroundings around, MeritPrices scales, Multipliers prices, List<List<Runs>> menus) {}

  public Mixtures(Surroundings around, Effort effort) {
    scales = MeritPrices.of(around);
    this.around = around;
    this.effort = effort;
    Multipliers start = around.hasPrices() ? Multipliers.ofGuide(around) : scales.prices();
    balances = new ElasticBalances(around, start);
    scratch = new Earnings(around.length);
    for (int i = 0; i < around.machines.size(); i++) {
      mixtures.add(new Mixture(around, i, start.pay(i, scratch), balances, scales.cost()));
    }
  }

  private Mixtures(Mixtures other) {
    around = other.around;
    scales = other.scales;
    effort = other.effort;
    scratch = other.scratch;
    balances = other.balances.copy();
    other.mixtures.forEach(mixture -> mixtures.add(new Mixture(mixture)));
  }

  public Converged converge(Chance chance) {
    List<Set<Runs>> seen = mixtures.stream().<Set<Runs>>map(each -> new LinkedHashSet<>()).toList();
    Multipliers mean = balances.centre.copy();
    for (int k = 0; k < SWEEPS && !effort.isPastRefining(); k++) {
      double softening = Math.pow(0.1, Math.max(0, 1 - 2.0 * k / SWEEPS));
      balances.stiffen(softening * STIFFNESS * scales.price() / scales.machineMw());
      sweep(chance);
      mean.moveTowards(balances.centre, FORGETTING);
      for (int i = 0; k >= SWEEPS / 3 && i < mixtures.size(); i++) {
        mixtures.get(i).knownRuns().forEach(seen.get(i)::add);
      }
    }
    return new Converged(around, scales, mean, seen.stream().map(List::copyOf).toList());
  }

  private void sweep(Chance chance) {
    List<Mixture> mixed = new ArrayList<>();
    for (int i : chance.permutation(mixtures.size())) {
      Mixture mixture = mixtures.get(i);
      mixture.answer(balances, scratch);
      if (mixture.isMixed()) {
        mixture.rebalance(balances, scratch);
        mixed.add(mixture);
      }
    }
    for (int pass = 0; pass < PASSES; pass++) {
      mixed.forEach(mixture -> mixture.rebalance(balances, scratch));
      balances.recentre(CENTRE_STEP);
    }
    mixed.forEach(Mixture::dropIdleColumns);
    balances.hurryWhereStalled();
  }

  /**
   * Fixes the undecided machines, the largest and surest first, and lets the rest answer in
   * between. These mixtures stay as they are.
   *
   * @param noise 0 for the likeliest choices; more for others
   */
  public Runs[] dive(double noise, Chance chance) {
    Mixtures diving = new Mixtures(this);
    while (!effort.isPastRefining() && diving.fixSome(noise, chance)) {
      for (int k = 0; k < SWEEPS_PER_FIXING; k++) {
        diving.sweep(chance);
      }
    }
    return diving.mixtures.stream().map(each -> drawn(each, 0, chance)).toArray(Runs[]::new);
  }

  private boolean fixSome(double noise, Chance chance) {
    List<Mixture> open =
        new ArrayList<>(
            mixtures.stream().filter(each -> each.isMixed() && each.weights().size() > 1).toList());
    double[] claim = new double[mixtures.size()];
    for (Mixture mixture : open) {
      claim[mixture.index] =
          around.machines.get(mixture.index).maxMw
              * Collections.max(mixture.weights().values())
              * chance.between(1, 1 + noise);
    }
    open.sort(Comparator.comparingDouble(mixture -> -claim[mixture.index]));
    for (Mixture mixture : open.subList(0, (int) Math.ceil(FIXED_SHARE * open.size()))) {
      mixture.fixTo(drawn(mixture, 3 * noise, chance), balances);
    }
    return !open.isEmpty();
  }

  private static Runs drawn(Mixture mixture, double noise, Chance chance) {
    Map<Runs, Double> weights = mixture.weights();
    weights.replaceAll((runs, weight) -> weight * chance.between(1, 1 + noise));
    return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
