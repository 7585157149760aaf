package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A unit that either gives or takes power in each interval. Its program allows both at once, which
 * pays where wasting energy does or selling beats buying, so the search must then choose its
 * directions.
 */
public interface TwoWayUnit extends Narrowable {
  TwoWayFlows flows();

  /** What one more MW each way would take off the cost, at a point's multipliers. */
  double gain(Point point, int t);

  /**
   * Moves {@code x} to the unit's best run against given costs, near the levels that it has there.
   *
   * @return the work done, or 0 if there is no run to choose
   */
  default long replan(PowerCosts others, double[] x) {
    return 0;
  }

  /** What the point's multipliers say that an interval's overlap saves. */
  default double saving(Point point, int t) {
    return flows().overlapMw(point.values(), t) * Math.max(0, gain(point, t));
  }

  /** Whether, at a point's multipliers, going both ways would save more than a noise per MWh. */
  default boolean wouldGain(Point point, double noise) {
    return IntStream.range(0, power().length).anyMatch(t -> gain(point, t) > noise);
  }

  /** Undoes each hold where it would not, and returns whether there was any. */
  default boolean release(Point point, double noise) {
    int[] needless =
        IntStream.range(0, power().length)
            .filter(t -> !flows().isOpen(t) && gain(point, t) <= noise)
            .toArray();
    Arrays.stream(needless).forEach(flows()::open);
    return needless.length > 0;
  }

  @Override
  default void prepare(Stage stage, double[] x) {
    flows().prepare(x);
  }

  @Override
  default boolean usesRelaxation(double[] x) {
    return IntStream.range(0, power().length).anyMatch(t -> flows().isBothWays(x, t));
  }

  @Override
  default boolean narrow(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    boolean needed = usesRelaxation(x);
    if (needed) {
      flows().narrow(x);
    }
    return needed;
  }
}
