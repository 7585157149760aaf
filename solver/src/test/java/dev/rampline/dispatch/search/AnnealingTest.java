package dev.rampline.dispatch.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.steps.Lattice;
import dev.rampline.dispatch.steps.SteppedFleet;
import dev.rampline.dispatch.support.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Compares the annealer with every way through a small lattice, under estimates that disagree. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class AnnealingTest {
  private static final int LENGTH = 4;

  @Property(seed = "1")
  void itFindsTheWayWhoseHighestEstimateIsLowest(@ForAll long seed) {
    Trial trial = new Trial(seed);

    Annealing.Proposal proposal = trial.anneal(choice -> false);

    assertThat(trial.keepsRamps(proposal.choice)).isTrue();
    assertThat(proposal.promise)
        .isCloseTo(trial.highestEstimate(proposal.choice), within(1e-6))
        .isCloseTo(
            trial.ways().mapToDouble(trial::highestEstimate).min().orElseThrow(), within(1e-6));
  }

  @Property(seed = "2")
  void itProposesNoWayThatHasBeenTried(@ForAll long seed) {
    Trial trial = new Trial(seed);
    int[] best = trial.anneal(choice -> false).choice;

    Annealing.Proposal next = trial.anneal(choice -> Arrays.equals(choice, best));

    assertThat(next.choice).isNotEqualTo(best);
    assertThat(trial.keepsRamps(next.choice)).isTrue();
    assertThat(next.promise).isCloseTo(trial.highestEstimate(next.choice), within(1e-6));
  }

  @Test
  void itPromisesNothingOnceEveryWayHasBeenTried() {
    assertThat(new Trial(1).anneal(choice -> true).promise).isEqualTo(Double.POSITIVE_INFINITY);
  }

  /** A lattice, with an estimate at each of three values of stored energy. */
  private static final class Trial {
    final SteppedFleet fleet;
    final Lattice lattice;
    final Estimate.Penalty penalty;
    final List<Estimate> estimates = new ArrayList<>();

    Trial(long seed) {
      fleet = new SteppedFleet(seed, 3, LENGTH);
      lattice = fleet.beam().walk(fleet.prices, 1, 5);
      penalty = new Estimate.Penalty(0.4, 0.2, new Cycles(fleet.problem));
      List<double[]> known = fleet.residual.outputs(fleet.relaxed.values());
      for (double valueScale : new double[] {0.7, 1, 1.4}) {
        estimates.add(new Estimate(lattice, fleet.residualAt(valueScale), known, 0, penalty, 0));
      }
    }

    /** Hot enough to cross the whole of so small a lattice. */
    Annealing.Proposal anneal(Predicate<int[]> tried) {
      return new Annealing(lattice, estimates, penalty, lattice.bestChoice())
          .run(0.05 * fleet.scales.cost(), tried, Chance.seeded(1), fleet.effort);
    }

    Stream<int[]> ways() {
      int[] sizes = IntStream.range(0, LENGTH).map(t -> lattice.layer(t).size()).toArray();
      return SteppedFleet.choices(sizes).filter(this::keepsRamps);
    }

    boolean keepsRamps(int[] choice) {
      return fleet.keepsRamps(lattice.outputs(choice));
    }

    double highestEstimate(int[] choice) {
      double highest = Double.NEGATIVE_INFINITY;
      for (Estimate estimate : estimates) {
        double cost = estimate.constant;
        double storedUsed = 0;
        for (int t = 0; t < LENGTH; t++) {
          cost += estimate.cost[t][choice[t]];
          storedUsed += estimate.storedUsed[t][choice[t]];
        }
        highest = Math.max(highest, cost + penalty.of(storedUsed));
      }
      return highest;
    }
  }
}
