package dev.rampline.dispatch.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class BeamTest {
  @Property(seed = "1")
  void evenANarrowBeamLeavesAPathThatKeepsTheRamps(@ForAll long seed, @ForAll boolean forwards) {
    SteppedFleet fleet = new SteppedFleet(seed, 4, 8);

    for (int width = 1; width <= 3; width++) {
      Lattice lattice = fleet.beam().walk(fleet.prices, forwards ? 1 : -1, width);

      assertThat(lattice.length()).isEqualTo(8);
      for (int t = 0; t < lattice.length(); t++) {
        assertThat(lattice.layer(t)).hasSizeBetween(1, width);
      }
      assertThat(fleet.keepsRamps(lattice.bestPath())).isTrue();
    }
  }

  @Property(seed = "2")
  void noPathOverCornersBeatsAWideBeam(@ForAll long seed, @ForAll boolean forwards) {
    SteppedFleet fleet = new SteppedFleet(seed, 2, 3);
    List<double[]> corners = fleet.cornerPlacements(0);
    Stream<List<double[]>> paths =
        SteppedFleet.choices(corners.size(), corners.size(), corners.size())
            .map(choice -> Arrays.stream(choice).mapToObj(corners::get).toList());

    List<double[]> path = fleet.beam().walk(fleet.prices, forwards ? 1 : -1, 128).bestPath();

    assertThat(fleet.keepsRamps(path)).isTrue();
    assertThat(cost(fleet, path)).isLessThanOrEqualTo(leastCost(fleet, paths) + 1e-6);
  }

  @Property(seed = "3")
  void theBestPathOfAWidenedLatticeIsItsCheapestThatKeepsTheRamps(@ForAll long seed) {
    SteppedFleet fleet = new SteppedFleet(seed, 3, 4);
    Beam beam = fleet.beam();
    Lattice lattice = beam.walk(fleet.prices, 1, 2);
    double walked = cost(fleet, lattice.bestPath());

    beam.widen(lattice, fleet.prices, 4);

    int[] sizes = IntStream.range(0, 4).map(t -> lattice.layer(t).size()).toArray();
    assertThat(Arrays.stream(sizes).min().orElseThrow()).isGreaterThanOrEqualTo(4);
    assertThat(cost(fleet, lattice.bestPath()))
        .isLessThanOrEqualTo(walked + 1e-6)
        .isCloseTo(
            leastCost(fleet, SteppedFleet.choices(sizes).map(lattice::outputs)), within(1e-6));
  }

  private static double leastCost(SteppedFleet fleet, Stream<List<double[]>> paths) {
    return paths
        .filter(fleet::keepsRamps)
        .mapToDouble(path -> cost(fleet, path))
        .min()
        .orElseThrow();
  }

  private static double cost(SteppedFleet fleet, List<double[]> path) {
    return IntStream.range(0, path.size())
        .mapToDouble(t -> Placement.of(fleet.residual, t, path.get(t)).cost)
        .sum();
  }
}
