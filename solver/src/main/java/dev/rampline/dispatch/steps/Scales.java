package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.numerics.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes against which the search sets its steps and tolerances, so that it works in any units.
 *
 * @param price a typical price of power
 * @param rangeMw the widest range of any stepped unit
 */
public record Scales(double price, double rangeMw) {
  /** Floors for both, as shares of the system's size and of the price of unserved energy. */
  private static final double NARROWEST_RANGE = 1e-6;

  private static final double LEAST_PRICE = 1e-13;

  /** Shares of a range and of a cost that are only noise. */
  private static final double SAME_OUTPUT = 1e-9;

  private static final double SAME_COST = 1e-10;

  public static Scales of(DispatchProgram dispatch, Point relaxed, List<Player> players) {
    double rangeMw = NARROWEST_RANGE * dispatch.size.mw();
    double slope = 0;
    for (Player player : players) {
      for (int t = 0; t < dispatch.length(); t++) {
        double[] outputs = player.unit().outputs(t);
        double range = outputs[outputs.length - 1] - outputs[0];
        if (range > rangeMw) {
          rangeMw = range;
          slope =
              Math.abs(
                      player.unit().costAt(t, outputs[0] + range)
                          - player.unit().costAt(t, outputs[0]))
                  / range;
        }
      }
    }
    double[] prices =
        IntStream.range(0, dispatch.length())
            .mapToDouble(t -> Math.abs(dispatch.grid.price(relaxed, t)))
            .sorted()
            .toArray();
    // The median price says little when power is mostly short or in surplus.
    double price =
        slope > 0
            ? Math.max(
                slope / StepTuning.PRICE_TO_SLOPE,
                Math.min(StepTuning.PRICE_TO_SLOPE * slope, prices[prices.length / 2]))
            : prices[prices.length / 2];
    return new Scales(
        Math.max(price, LEAST_PRICE * dispatch.problem.system().unservedCost()), rangeMw);
  }

  /** What that range is worth for an hour. */
  public double cost() {
    return price * rangeMw;
  }

  double sameMw() {
    return SAME_OUTPUT * rangeMw;
  }

  double sameCost() {
    return SAME_COST * cost();
  }
}
