package dev.rampline.dispatch.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SlidingMinimumTest {
  @Property(seed = "6", tries = 50)
  void agreesWithLookingThroughEachWindow(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = random.doubles(40).toArray();
    int[] from = random.ints(40, 0, 40).sorted().toArray();
    int[] to = new int[40];
    Arrays.setAll(
        to, k -> Math.min(39, Math.max(k == 0 ? 0 : to[k - 1], from[k] + random.nextInt(8))));
    double[] least = new double[40];

    new SlidingMinimum(40).apply(values, from, to, least);

    assertThat(least)
        .containsExactly(
            IntStream.range(0, 40)
                .mapToDouble(k -> Arrays.stream(values, from[k], to[k] + 1).min().orElseThrow())
                .toArray());
  }
}
