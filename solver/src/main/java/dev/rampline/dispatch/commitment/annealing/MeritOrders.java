package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Estimates a dispatch by a merit order for each interval. It keeps the limits after each start and
 * before each stop, and the fleet's total ramp up, but not each machine's own ramps.
 *
 * <p>A slow machine's power plus reserve is within a ramp of its last output. So an interval that
 * is short of reserve asks the one before for more output from such machines, and a change passes
 * backwards.
 */
public final class MeritOrders implements Estimator {
  /** The work of a machine's share in an interval, or of that interval's dispatch. */
  private static final int WORK_PER_STEP = 10;

  private final Surroundings around;
  private final MeritInterval[] intervals;
  private final MeritInterval.Outcome[] kept;
  private final MeritInterval.Outcome[] tried;
  private final ShortfallPrices steering;
  private final double reserveCost;
  private final double toleranceMw;
  private final List<Replaced> journal = new ArrayList<>();
  private final BitSet changed = new BitSet();
  private final BitSet fallingShort = new BitSet();
  private double cost;
  private long work;

  private record Replaced(int t, int machine, MeritInterval.Share share) {}

  public MeritOrders(Surroundings around, double typicalPrice) {
    this.around = around;
    intervals = new MeritInterval[around.length];
    Arrays.setAll(intervals, t -> new MeritInterval(around, t));
    kept =
        Stream.generate(MeritInterval.Outcome::new)
            .limit(around.length + 1)
            .toArray(MeritInterval.Outcome[]::new);
    tried =
        Stream.generate(MeritInterval.Outcome::new)
            .limit(around.length)
            .toArray(MeritInterval.Outcome[]::new);
    // With no reserve to hold, too little of it means that the fleet cannot ramp to the load.
    reserveCost = around.dispatch.reserve.exists() ? around.shortfallCost : around.unservedCost;
    steering =
        new ShortfallPrices(
            around.length, typicalPrice, Math.max(around.unservedCost, reserveCost));
    toleranceMw = around.dispatch.size.tolerance() / 10;
    changed.set(0, around.length);
    rise(Double.POSITIVE_INFINITY);
    keep();
  }

  @Override
  public void change(int machine, Runs from, Runs to) {
    int band = lowerBand(machine);
    around
        .machines
        .get(machine)
        .visitChanges(
            from,
            to,
            (t, start, stop) -> {
              work += WORK_PER_STEP;
              MeritInterval.Share old = intervals[t].shareOf(machine);
              MeritInterval.Share share =
                  start < 0 ? MeritInterval.Share.OFF : share(machine, start, stop, t);
              if (!share.equals(old)) {
                journal.add(new Replaced(t, machine, old));
                double liftingMw = intervals[t].liftingMw();
                intervals[t].set(machine, band, share);
                changed.set(t);
                if (t + 1 < around.length && intervals[t].liftingMw() != liftingMw) {
                  changed.set(t + 1);
                }
              }
            });
  }

  private int lowerBand(int machine) {
    boolean capped =
        around.dispatch.reserve.exists() && around.machines.get(machine).hasCappedReserve();
    return capped ? MeritOrder.FREE : MeritOrder.LIFTING;
  }

  private MeritInterval.Share share(int index, int start, int stop, int t) {
    Machine machine = around.machines.get(index);
    double floorMw = machine.floorMw(start, t);
    double capMw = machine.capMw(start, stop, t);
    double topMw = machine.topMw(start, stop, t);
    double kneeMw;
    double reserveMw;
    if (lowerBand(index) == MeritOrder.FREE) {
      reserveMw = Math.min(Math.min(machine.maxReserveMw, machine.upMw), topMw - floorMw);
      kneeMw = topMw - reserveMw;
    } else {
      double reachMw = t == start ? topMw : machine.floorMw(start, t - 1) + machine.upMw;
      reserveMw = (reachMw < topMw ? reachMw : topMw) - floorMw;
      kneeMw = t + 1 < stop ? machine.topMw(start, stop, t + 1) - machine.upMw : floorMw;
    }
    kneeMw = kneeMw > capMw ? capMw : kneeMw > floorMw ? kneeMw : floorMw;
    double delivery = around.delivery[index][t];
    return new MeritInterval.Share(
        delivery * floorMw,
        delivery * kneeMw,
        delivery * capMw,
        delivery * reserveMw,
        delivery * topMw,
        true);
  }

  @Override
  public double rise(double most) {
    double rise = 0;
    for (int t = changed.length() - 1; t >= 0; t = changed.previousSetBit(t - 1)) {
      work += WORK_PER_STEP;
      double liftMw = (changed.get(t + 1) ? tried : kept)[t + 1].askedMw;
      intervals[t].dispatch(liftMw, t == 0 ? 0 : intervals[t - 1].liftingMw(), tried[t]);
      double unservedCost = steering.of(t, around.unservedCost);
      double missingCost = steering.of(t, reserveCost);
      rise +=
          costOf(t, tried[t], unservedCost, missingCost)
              - costOf(t, kept[t], unservedCost, missingCost);
      if (t > 0 && tried[t].askedMw != kept[t].askedMw) {
        changed.set(t - 1);
      }
    }
    return rise;
  }

  private double costOf(
      int t, MeritInterval.Outcome outcome, double unservedCost, double missingCost) {
    double shortfalls =
        fallsShort(outcome)
            ? unservedCost * outcome.unbalancedMw + missingCost * outcome.missingReserveMw
            : 0;
    return around.share[t] * (outcome.cost + shortfalls);
  }

  private boolean fallsShort(MeritInterval.Outcome outcome) {
    return outcome.unbalancedMw + outcome.missingReserveMw > toleranceMw;
  }

  @Override
  public void keep() {
    for (int t = changed.nextSetBit(0); t >= 0; t = changed.nextSetBit(t + 1)) {
      MeritInterval.Outcome old = kept[t];
      kept[t] = tried[t];
      tried[t] = old;
      cost +=
          costOf(t, kept[t], around.unservedCost, reserveCost)
              - costOf(t, old, around.unservedCost, reserveCost);
      fallingShort.set(t, fallsShort(kept[t]));
    }
    journal.clear();
    changed.clear();
  }

  @Override
  public void undo() {
    for (int k = journal.size() - 1; k >= 0; k--) {
      Replaced entry = journal.get(k);
      intervals[entry.t].set(entry.machine, lowerBand(entry.machine), entry.share);
    }
    journal.clear();
    changed.clear();
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public int shortInterval(Chance chance) {
    int t = fallingShort.nextSetBit(chance.below(around.length));
    return t < 0 ? fallingShort.nextSetBit(0) : t;
  }

  @Override
  public void forgive() {
    steering.forgive();
  }

  @Override
  public void stopForgiving() {
    steering.stopForgiving();
  }

  @Override
  public void adapt() {
    steering.adapt(fallingShort);
  }
}
