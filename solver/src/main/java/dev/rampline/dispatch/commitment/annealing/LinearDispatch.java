package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.numerics.DualSimplex;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates a dispatch by a linear program of the whole horizon, which the dual simplex method
 * solves again after each move. It sees ramps, heat and what stores would do, but suits only small
 * fleets.
 */
public final class LinearDispatch implements Estimator {
  private final List<LinearMachine> machines = new ArrayList<>();
  private final LinearBalances balances;
  private final DualSimplex simplex;
  private final double toleranceMw;
  private double cost;
  private double tried;

  /** Found when first asked for after a change. */
  private int @Nullable [] shortIntervals;

  public LinearDispatch(Surroundings around) {
    Program program = new Program(around.dispatch.size.mw());
    balances = new LinearBalances(program, around);
    for (int i = 0; i < around.machines.size(); i++) {
      machines.add(new LinearMachine(program, around, i, balances));
    }
    simplex = new DualSimplex(program);
    toleranceMw = around.dispatch.size.tolerance();
  }

  @Override
  public void change(int machine, Runs from, Runs to) {
    machines.get(machine).change(simplex, from, to);
  }

  @Override
  public double rise(double most) {
    tried = simplex.solve(cost + most);
    return tried - cost;
  }

  @Override
  public void keep() {
    simplex.keep();
    cost = tried;
    shortIntervals = null;
  }

  @Override
  public void undo() {
    simplex.undo();
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public long work() {
    return simplex.work();
  }

  @Override
  public int shortInterval(Chance chance) {
    if (shortIntervals == null) {
      shortIntervals =
          IntStream.range(0, balances.shortfalls.size()).filter(this::fallsShort).toArray();
    }
    return shortIntervals.length == 0 ? -1 : shortIntervals[chance.below(shortIntervals.length)];
  }

  private boolean fallsShort(int t) {
    for (int shortfall : balances.shortfalls.get(t)) {
      if (simplex.value(shortfall) > toleranceMw) {
        return true;
      }
    }
    return false;
  }
}
