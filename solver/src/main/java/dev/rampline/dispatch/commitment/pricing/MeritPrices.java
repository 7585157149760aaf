package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Polyline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A first guess at the prices, and the sizes that commitment's steps are set against.
 *
 * @param prices in each interval, the average cost at full output of the last machine needed
 * @param price a typical price of power
 * @param machineMw the size of the machine that a typical MW belongs to
 */
public record MeritPrices(Multipliers prices, double price, double machineMw) {
  /** Where nothing costs anything, a typical price is this share of that of unserved energy. */
  private static final double FREE_SHARE = 1e-3;

  public static MeritPrices of(Surroundings around) {
    List<Machine> machines = around.machines;
    double[] average = averageCosts(around);
    List<Integer> order = cheapestFirst(around);
    Multipliers prices = new Multipliers(around);
    double[] power = prices.values[Multipliers.POWER];
    for (int t = 0; t < around.length; t++) {
      Polyline rest = around.rest[t];
      double leftMw = around.needMw[t] + around.reserveMw[t];
      for (int i : order) {
        if (leftMw > rest.bestAt(average[i]) && !machines.get(i).duty.isOut(t)) {
          leftMw -= machines.get(i).maxMw;
          power[t] = Math.max(-around.unservedCost, Math.min(around.unservedCost, average[i]));
        }
      }
    }
    double price =
        DoubleStream.of(
                Arrays.stream(power).map(Math::abs).average().orElse(0),
                Arrays.stream(average).map(Math::abs).average().orElse(0),
                FREE_SHARE * around.unservedCost)
            .filter(each -> each > 0)
            .findFirst()
            .orElseThrow();
    double totalMw = machines.stream().mapToDouble(machine -> Math.abs(machine.maxMw)).sum();
    double squares = machines.stream().mapToDouble(machine -> machine.maxMw * machine.maxMw).sum();
    return new MeritPrices(
        prices, price, totalMw > 0 ? squares / totalMw : around.dispatch.size.mw());
  }

  /** The machines that give power, by their average cost at full output. */
  static List<Integer> cheapestFirst(Surroundings around) {
    double[] average = averageCosts(around);
    return IntStream.range(0, average.length)
        .filter(i -> around.machines.get(i).maxMw > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> average[i]))
        .toList();
  }

  private static double[] averageCosts(Surroundings around) {
    return IntStream.range(0, around.machines.size())
        .mapToDouble(i -> averageCost(around, i))
        .toArray();
  }

  private static double averageCost(Surroundings around, int machine) {
    double mw = around.machines.get(machine).maxMw;
    return mw > 0 ? around.costs(machine, around.length / 2).at(mw) / mw : 0;
  }

  /** What a typical machine costs in an interval. */
  public double cost() {
    return price * machineMw;
  }
}
