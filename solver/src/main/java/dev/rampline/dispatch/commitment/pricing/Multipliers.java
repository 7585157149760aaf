package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.bound.LowerBound;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.HullPrices;
import dev.rampline.dispatch.support.Effort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A price in each interval for power, for the reserve that the series asks for, and for covering
 * each of the largest machines. Reserve earns the last two together.
 */
public final class Multipliers {
  static final int POWER = 0;
  static final int RESERVE = 1;
  static final int FIRST_COVER = 2;

  /**
   * Covering these nearly always covers the smaller ones, and leaving any out keeps a bound valid.
   */
  private static final int MOST_COVERED = 12;

  /** By row and interval. */
  final double[][] values;

  /** By machine, the row of its cover, or −1. */
  final int[] coverRow;

  private final Surroundings around;

  /** All 0. */
  Multipliers(Surroundings around) {
    this.around = around;
    coverRow = new int[around.machines.size()];
    Arrays.fill(coverRow, -1);
    List<Integer> covered =
        IntStream.range(0, coverRow.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -around.machines.get(i).maxMw))
            .limit(around.coversLargestUnit ? MOST_COVERED : 0)
            .toList();
    for (int k = 0; k < covered.size(); k++) {
      coverRow[covered.get(k)] = FIRST_COVER + k;
    }
    values = new double[FIRST_COVER + covered.size()][around.length];
  }

  public static Multipliers none(Surroundings around) {
    return new Multipliers(around);
  }

  /** Those of the surroundings' guide. */
  public static Multipliers ofGuide(Surroundings around) {
    Multipliers prices = new Multipliers(around);
    double limit = around.unservedCost;
    Arrays.setAll(
        prices.values[POWER],
        t -> Math.max(-limit, Math.min(limit, around.dispatch.grid.price(around.guide, t))));
    for (int t = 0; around.dispatch.reserve.exists() && t < around.length; t++) {
      double[] cover = around.dispatch.reserve.coverPrices(around.guide, t);
      double total = Arrays.stream(cover).sum();
      double price = around.dispatch.reserve.price(around.guide, t);
      prices.values[RESERVE][t] = Math.max(0, price - total);
      for (int i = 0; i < prices.coverRow.length; i++) {
        if (prices.coverRow[i] >= 0) {
          prices.values[prices.coverRow[i]][t] =
              total > price ? cover[i] * price / total : cover[i];
        }
      }
    }
    return prices;
  }

  public Multipliers copy() {
    Multipliers copy = new Multipliers(around);
    copy.moveTowards(this, 1);
    return copy;
  }

  public void moveTowards(Multipliers other, double share) {
    for (int row = 0; row < values.length; row++) {
      for (int t = 0; t < around.length; t++) {
        values[row][t] += share * (other.values[row][t] - values[row][t]);
      }
    }
  }

  public HullPrices clearing() {
    return new HullPrices(
        values[POWER].clone(),
        IntStream.range(0, around.length).mapToDouble(this::ofReserve).toArray());
  }

  double ofReserve(int t) {
    double sum = 0;
    for (int row = RESERVE; row < values.length; row++) {
      sum += values[row][t];
    }
    return sum;
  }

  /** Writes what a machine is paid, and returns it. */
  Earnings pay(int machine, Earnings paid) {
    double[] delivery = around.delivery[machine];
    double[] offset = around.offset[machine];
    for (int t = 0; t < delivery.length; t++) {
      double cover = coverRow[machine] < 0 ? 0 : values[coverRow[machine]][t];
      paid.power[t] = values[POWER][t] * delivery[t] + offset[t] - cover;
      paid.reserve[t] = ofReserve(t) - cover;
    }
    return paid;
  }

  /** What a machine's runs cost at these prices. */
  public PricedRuns offeredTo(int machine) {
    return new PricedRuns(around, machine).at(pay(machine, new Earnings(around.length)));
  }

  /** The Lagrangian bound on the program's cost; negative infinity if there is no proof. */
  public double bound(Effort effort) {
    double[] heat = IntStream.range(0, around.length).mapToDouble(around::heatPrice).toArray();
    DispatchProgram dispatch = around.dispatch;
    double sum =
        new LowerBound(
                dispatch, dispatch.reserve.priced(around.guide, clearing().reserve()), effort)
            .withoutGenerators(values[POWER], heat);
    for (int t = 0; t < around.length; t++) {
      sum += around.share[t] * values[RESERVE][t] * around.reserveMw[t];
    }
    Earnings paid = new Earnings(around.length);
    for (int i = 0; i < coverRow.length && sum > Double.NEGATIVE_INFINITY; i++) {
      effort.stopIfOverdue();
      sum += ExactRuns.leastNetCost(around, i, pay(i, paid));
    }
    return sum;
  }
}
