package dev.rampline.dispatch.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class KnapsackTest {
  private static final int UNITS = 4;

  /** Enough that no two totals of so few units are likely to share one. */
  private static final int BUCKETS = 1 << 16;

  private static final double[] ANYWHERE = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

  @Property(seed = "1")
  void noCornersClosedByTheSupplyOrByOneUnitBeatItsBest(@ForAll long seed) {
    SteppedFleet fleet = new SteppedFleet(seed, UNITS, 1);
    double suppliedMw = fleet.residual.curves[0].at(fleet.prices[0]).mw();
    double least = Double.POSITIVE_INFINITY;
    for (double[] corners : fleet.cornerPlacements(0)) {
      least = Math.min(least, cost(fleet, corners));
      for (int i = 0; i < UNITS; i++) {
        double[] closed = corners.clone();
        closed[i] += fleet.residual.remainderMw(0, corners) - suppliedMw;
        least = isWithinLimits(fleet, closed) ? Math.min(least, cost(fleet, closed)) : least;
      }
    }

    double[] best = shortlist(fleet, 0, ANYWHERE, 1, 1).get(0).mw;

    assertThat(isWithinLimits(fleet, best)).isTrue();
    assertThat(cost(fleet, best)).isLessThanOrEqualTo(least + 1e-6);
  }

  @Property(seed = "2")
  void scoresDifferAsTheCostsOfThePlacementsDo(@ForAll long seed) {
    SteppedFleet fleet = new SteppedFleet(seed, UNITS, 1);

    List<Shortlist.Entry> ranked = shortlist(fleet, 0, ANYWHERE, 1, 12);

    Shortlist.Entry best = ranked.get(0);
    assertThat(ranked).hasSize(12);
    for (Shortlist.Entry entry : ranked) {
      assertThat(entry.score - best.score)
          .isNotNegative()
          .isCloseTo(cost(fleet, entry.mw) - cost(fleet, best.mw), within(1e-6));
    }
  }

  @Property(seed = "3")
  void everyPlacementIsWithinARampOfTheOneItLeavesFrom(@ForAll long seed) {
    SteppedFleet fleet = new SteppedFleet(seed, UNITS, 2);
    double[] from = new SplittableRandom(seed).doubles(UNITS, 20, 200).toArray();

    assertThat(shortlist(fleet, 1, from, 1, 30))
        .isNotEmpty()
        .allMatch(later -> fleet.keepsRamps(from, later.mw) && isWithinLimits(fleet, later.mw));
    assertThat(shortlist(fleet, 0, from, -1, 30))
        .isNotEmpty()
        .allMatch(
            earlier -> fleet.keepsRamps(earlier.mw, from) && isWithinLimits(fleet, earlier.mw));
  }

  private static List<Shortlist.Entry> shortlist(
      SteppedFleet fleet, int t, double[] fromMw, int direction, int width) {
    fleet.players.forEach(player -> player.costToGo().compute(fleet.prices, direction));
    Knapsack knapsack = new Knapsack(fleet.residual, BUCKETS, fleet.scales, fleet.effort);
    Shortlist list = new Shortlist(fleet.residual, width, fleet.scales);
    knapsack.turnTo(t, fleet.prices[t]);
    knapsack.expand(fromMw, 0, direction, list);
    return list.ranked();
  }

  private static double cost(SteppedFleet fleet, double[] mw) {
    return Placement.of(fleet.residual, 0, mw).cost;
  }

  private static boolean isWithinLimits(SteppedFleet fleet, double[] mw) {
    return IntStream.range(0, mw.length)
        .allMatch(
            i -> mw[i] >= fleet.stepped.get(i).minMw() && mw[i] <= fleet.stepped.get(i).maxMw());
  }
}
