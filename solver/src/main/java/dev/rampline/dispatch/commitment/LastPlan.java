package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.pricing.CheapestRuns;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** When an earlier plan had each machine on, as far as it went and today's rules allow. */
final class LastPlan {
  /** A commitment leaves the plan only to gain more than this share of the cost. */
  private static final double LEAST_GAIN = 1e-4;

  /** Each further machine that does must gain this share, so that equal machines do not swap. */
  private static final double LEAST_GAIN_EACH = 2e-6;

  private final List<Machine> machines;
  private final int covered;
  private final Runs[] runs;
  private final double cost;

  /**
   * @param otherwise the runs to take after the plan's end, and for a machine that it does not know
   * @param cost about what a commitment costs
   */
  LastPlan(List<Machine> machines, List<Interval> plan, Runs[] otherwise, double cost) {
    this.machines = machines;
    this.cost = Math.abs(cost);
    boolean commits = !plan.isEmpty() && !plan.get(0).on().isEmpty();
    covered = commits ? Math.min(plan.size(), machines.get(0).duty.length) : 0;
    runs = new Runs[machines.size()];
    Arrays.setAll(runs, i -> planned(machines.get(i), plan, otherwise[i]));
  }

  private Runs planned(Machine machine, List<Interval> plan, Runs otherwise) {
    Runs planned =
        Runs.where(
            covered, t -> plan.get(t).on().getOrDefault(machine.unit.id(), otherwise.isOn(t)));
    return CheapestRuns.nearest(
        otherwise.following(planned, 0, covered), machine.duty, t -> t < covered);
  }

  boolean exists() {
    return covered > 0;
  }

  boolean coversAll() {
    return covered == machines.get(0).duty.length;
  }

  boolean covers(int t) {
    return t < covered;
  }

  Runs[] runs() {
    return runs.clone();
  }

  private boolean isLeftBy(int machine, Runs other) {
    return exists() && runs[machine].differences(other).nextChange(-1, covered) < covered;
  }

  /** What some runs cost to start, with a little more if they leave the plan. */
  double ownCost(int machine, Runs other) {
    return machines.get(machine).duty.costOf(other)
        + (isLeftBy(machine, other) ? LEAST_GAIN_EACH * cost : 0);
  }

  /** The same, where leaving the plan is forbidden. */
  double ownCostIfKept(int machine, Runs other) {
    return isLeftBy(machine, other) ? Duty.FORBIDDEN : ownCost(machine, other);
  }

  double leastHandicap() {
    return cost * LEAST_GAIN;
  }

  /** What a commitment must gain to be preferred to one that keeps the plan. */
  double handicap(Runs[] commitment) {
    long leavers = IntStream.range(0, runs.length).filter(i -> isLeftBy(i, commitment[i])).count();
    return leavers == 0 ? 0 : cost * (LEAST_GAIN + LEAST_GAIN_EACH * (leavers - 1));
  }
}
