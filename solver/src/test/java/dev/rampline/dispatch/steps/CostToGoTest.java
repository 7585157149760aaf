package dev.rampline.dispatch.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Compares the tables with every path over one unit's listed outputs. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class CostToGoTest {
  private static final int LENGTH = 3;

  @Property(seed = "1")
  void followingTheTableGivesTheCheapestPathThatKeepsTheRamps(@ForAll long seed) {
    PricedUnit priced = new PricedUnit(seed);
    double[] mw = new double[LENGTH];

    priced.costToGo.compute(priced.prices, 1);
    double cost = priced.costToGo.follow(priced.prices, mw);

    int[] path =
        Arrays.stream(mw).mapToInt(output -> Arrays.binarySearch(priced.outputs, output)).toArray();
    assertThat(priced.keepsRamps(path)).isTrue();
    assertThat(cost)
        .isCloseTo(priced.netCost(path, 0, LENGTH), within(1e-6))
        .isCloseTo(
            Arrays.stream(priced.cheapestBy(0, 0, LENGTH)).min().orElseThrow(), within(1e-6));
  }

  @Property(seed = "2")
  void eachOutputHasTheCostOfTheBestWayOnInEitherDirection(@ForAll long seed) {
    PricedUnit priced = new PricedUnit(seed);

    priced.costToGo.compute(priced.prices, 1);
    assertThat(priced.table(0)).containsExactly(priced.cheapestBy(0, 1, LENGTH), within(1e-6));
    assertThat(priced.table(LENGTH - 1)).containsOnly(0);

    priced.costToGo.compute(priced.prices, -1);
    assertThat(priced.table(LENGTH - 1))
        .containsExactly(priced.cheapestBy(LENGTH - 1, 0, LENGTH - 1), within(1e-6));
    assertThat(priced.table(0)).containsOnly(0);
  }

  @Property(seed = "3")
  void betweenListedOutputsTheCostIsInterpolated(@ForAll long seed) {
    PricedUnit priced = new PricedUnit(seed);
    priced.costToGo.compute(priced.prices, 1);
    double[] table = priced.table(0);

    for (int k = 1; k < table.length; k++) {
      double mw = 0.75 * priced.outputs[k - 1] + 0.25 * priced.outputs[k];
      assertThat(priced.costToGo.at(0, mw))
          .isCloseTo(0.75 * table[k - 1] + 0.25 * table[k], within(1e-6));
    }
  }

  /** One unit at prices that swing far enough for its ramps to bind. */
  private static final class PricedUnit {
    final SteppedFleet fleet;
    final CostToGo costToGo;
    final double[] outputs;
    final double[] prices;

    PricedUnit(long seed) {
      fleet = new SteppedFleet(seed, 1, LENGTH);
      costToGo = fleet.players.get(0).costToGo();
      outputs = fleet.players.get(0).unit().outputs(0);
      prices = new SplittableRandom(seed).doubles(LENGTH, 0, 30).toArray();
    }

    double[] table(int t) {
      return IntStream.range(0, outputs.length).mapToDouble(k -> costToGo.atIndex(t, k)).toArray();
    }

    /** By the output in interval {@code t}, the least net cost of some intervals. */
    double[] cheapestBy(int t, int from, int until) {
      double[] least = new double[outputs.length];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      SteppedFleet.choices(outputs.length, outputs.length, outputs.length)
          .filter(this::keepsRamps)
          .forEach(path -> least[path[t]] = Math.min(least[path[t]], netCost(path, from, until)));
      return least;
    }

    boolean keepsRamps(int[] path) {
      return fleet.keepsRamp(0, outputs[path[0]], outputs[path[1]])
          && fleet.keepsRamp(0, outputs[path[1]], outputs[path[2]]);
    }

    double netCost(int[] path, int from, int until) {
      double sum = 0;
      for (int t = from; t < until; t++) {
        sum += fleet.stepped.get(0).costAt(outputs[path[t]]) - prices[t] * outputs[path[t]];
      }
      return sum;
    }
  }
}
