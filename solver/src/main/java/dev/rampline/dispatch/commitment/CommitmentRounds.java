package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.annealing.MeritOrders;
import dev.rampline.dispatch.commitment.annealing.Regrets;
import dev.rampline.dispatch.commitment.annealing.RunAnnealing;
import dev.rampline.dispatch.commitment.annealing.Walk;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.MeritPrices;
import dev.rampline.dispatch.commitment.pricing.Mixtures;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Interval;
import java.util.List;

/**
 * Round after round: dives, anneals the result, splices it with the best so far and has both
 * judged.
 */
final class CommitmentRounds {
  private final Surroundings around;
  private final MeritPrices scales;
  private final Mixtures mixtures;
  private final Regrets regrets;
  private final RunAnnealing annealing;
  private final Effort effort;
  private final Chance chance;

  CommitmentRounds(
      Surroundings around,
      MeritPrices scales,
      Mixtures mixtures,
      Mixtures.Converged root,
      Effort effort,
      Chance chance) {
    this.around = around;
    this.scales = scales;
    this.mixtures = mixtures;
    this.effort = effort;
    this.chance = chance;
    regrets = new Regrets(around.machines, root.prices());
    annealing = new RunAnnealing(around, root.menus(), regrets, effort);
  }

  Trials run(List<Interval> plan, Runs[] dived, double bound) {
    int n = around.machines.size();
    LastPlan lastPlan = new LastPlan(around.machines, plan, dived, bound);
    Trials trials = new Trials(around.dispatch.problem, around.machines, plan, lastPlan, effort);
    Walk walk = new Walk(new MeritOrders(around, scales.price()), n, lastPlan::ownCost);
    int rounds = Integer.getInteger("rounds", Math.min(32, 4 + 2000 / n));
    long t0 = System.nanoTime();
    for (int round = 0; round < rounds; round++) {
      Trials.Trial best = trials.best();
      if (best != null && best.score() - bound < 1e-4 * Math.abs(bound)) {
        break;
      }
      Runs[] start = round == 0 ? dived : mixtures.dive(3, chance);
      long t1 = System.nanoTime();
      walk.goTo(start);
      double gap =
          best != null ? best.score() - bound : Math.max(scales.cost(), 2 * regrets.total(start));
      RunAnnealing.Found found =
          annealing.run(
              walk,
              new RunAnnealing.Course(
                  Integer.getInteger("moves", 60000),
                  gap,
                  gap,
                  round == 0 ? 0.3 : 2 * Math.pow(4, chance.between(0, 1))),
              chance);
      Runs[] child =
          best == null
              ? null
              : walk.splice(best.runs().toArray(Runs[]::new), found.runs(), around.length);
      long t2 = System.nanoTime();
      double score = trials.judge(found.runs());
      double c = child == null ? 0 : trials.judge(child);
      long t3 = System.nanoTime();
      if (Boolean.getBoolean("log"))
        System.out.printf(
            "r%d est %.2f exact %.2f child %.2f/%.2f bound %.2f  dive %d anneal %d judge %d%n",
            round,
            found.cost(),
            score,
            child == null ? 0 : walk.costOf(child),
            c,
            bound,
            (t1 - t0) / 1000000,
            (t2 - t1) / 1000000,
            (t3 - t2) / 1000000);
      t0 = t3;
    }
    return trials;
  }
}
