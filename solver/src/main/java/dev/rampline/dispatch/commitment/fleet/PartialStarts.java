package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.numerics.Program;
import java.util.stream.IntStream;

/**
 * Joins the intervals of a machine that is partly on: on[t] − on[t − 1] = started[t] − stopped[t],
 * with the minimum times as in Rajan and Takriti (2005). Every start costs what the cheapest does.
 */
final class PartialStarts {
  /** Longer minimum times are cut to this many intervals, which keeps the program sparse. */
  private static final int LONGEST_MINIMUM = 12;

  private final Program program;
  private final Machine machine;
  private final int[] on;
  private final int[] started;
  private final int[] stopped;

  PartialStarts(ProgramContext context, Machine machine, int[] on) {
    program = context.program();
    this.machine = machine;
    this.on = on;
    started = new int[on.length];
    stopped = new int[on.length];
    Duty duty = machine.duty;
    double initial = duty.initiallyOn ? 1 : 0;
    for (int t = 0, firstStart = 0; t < on.length; t++) {
      started[t] =
          program.variable(
              0, program.max(on[t]) * (1 - (t == 0 ? initial : program.min(on[t - 1]))), 1);
      stopped[t] =
          program.variable(
              0, (1 - program.min(on[t])) * (t == 0 ? initial : program.max(on[t - 1])), 1);
      program.setCost(started[t], duty.cheapestStart());
      int row = t == 0 ? program.row(initial, initial) : program.row(0, 0);
      program.coefficient(row, on[t], 1);
      program.coefficient(row, started[t], -1);
      program.coefficient(row, stopped[t], 1);
      if (t > 0) {
        program.coefficient(row, on[t - 1], -1);
      }
      firstStart = duty.isOut(t) ? t + 1 : firstStart;
      keep(started, Math.max(firstStart, t + 1 - Math.min(LONGEST_MINIMUM, duty.minUp)), t, -1, 0);
      keep(stopped, Math.max(0, t + 1 - Math.min(LONGEST_MINIMUM, duty.minDown)), t, 1, 1);
    }
  }

  /** Σ changes[first … t] + sign · on[t] ≤ most. */
  private void keep(int[] changes, int first, int t, double sign, double most) {
    if (IntStream.rangeClosed(first, t).anyMatch(k -> program.max(changes[k]) > 0)) {
      int row = program.row(Double.NEGATIVE_INFINITY, most);
      program.coefficient(row, on[t], sign);
      IntStream.rangeClosed(first, t).forEach(k -> program.coefficient(row, changes[k], 1));
    }
  }

  /** Adds the limits on ramping, starting and stopping, where they can bind. */
  void limitRamps(int[] power, int[] ceiling) {
    for (int t = 1; t < on.length; t++) {
      double startMw = machine.topMw(t, on.length, t);
      double stopMw = machine.capMw(Machine.LONG_AGO, t, t - 1);
      if (program.max(on[t]) > 0 && (machine.isSlow() || startMw < machine.maxMw)) {
        limit(ceiling[t], power[t - 1], on[t], on[t - 1], machine.upMw, started[t], startMw);
      }
      if (program.max(on[t - 1]) > 0
          && !machine.duty.isOut(t)
          && (machine.isSlow() || stopMw < machine.maxMw)) {
        limit(power[t - 1], power[t], on[t - 1], on[t], machine.downMw, stopped[t], stopMw);
      }
    }
  }

  /**
   * higher − lower is at most a ramp if both are on, and at most {@code edgeMw} if only the higher
   * is.
   */
  private void limit(
      int higher, int lower, int higherOn, int lowerOn, double rampMw, int change, double edgeMw) {
    int row = program.row(Double.NEGATIVE_INFINITY, 0);
    program.coefficient(row, higher, 1);
    program.coefficient(row, lower, -1);
    program.coefficient(row, higherOn, -machine.minMw - rampMw);
    program.coefficient(row, lowerOn, machine.minMw);
    program.coefficient(row, change, machine.minMw + rampMw - edgeMw);
  }
}
