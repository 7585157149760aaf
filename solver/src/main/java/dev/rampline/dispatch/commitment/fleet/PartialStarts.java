package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.numerics.Program;
import java.util.stream.IntStream;

/**
 * Joins the intervals of a machine that is partly on: on[t] − on[t − 1] = started[t] − stopped[t],
 * with the minimum times as in Rajan and Takriti (2005). No real runs are ruled out or overcharged.
 */
final class PartialStarts {
  /**
   * A row looks back over no more intervals than this, which keeps the program sparse; and in full
   * detail.
   */
  private static final int LONGEST_LOOK = 12;

  private static final int LONGEST_LOOK_IN_FULL = 48;

  private final Program program;
  private final Machine machine;
  private final Duty duty;
  private final boolean inFull;
  private final int[] on;
  private final int[] started;
  private final int[] stopped;

  /** Unless it is {@code inFull}, every start costs what the cheapest does. */
  PartialStarts(ProgramContext context, Machine machine, int[] on, boolean inFull) {
    program = context.program();
    this.machine = machine;
    this.on = on;
    this.inFull = inFull;
    duty = machine.duty;
    started = new int[on.length];
    stopped = new int[on.length];
    int look = inFull ? LONGEST_LOOK_IN_FULL : LONGEST_LOOK;
    for (int t = 0, firstStart = 0; t < on.length; t++) {
      addChanges(t);
      firstStart = duty.isOut(t) ? t + 1 : firstStart;
      keep(started, Math.max(firstStart, t + 1 - Math.min(look, duty.minUp)), t, -1, 0);
      keep(stopped, Math.max(0, t + 1 - Math.min(look, duty.minDown)), t, 1, 1);
    }
    for (int off = duty.minDown + 1; inFull && off <= duty.coldIntervals(); off++) {
      chargeColder(off);
    }
  }

  private void addChanges(int t) {
    double initial = duty.initiallyOn ? 1 : 0;
    started[t] =
        program.variable(
            0, program.max(on[t]) * (1 - (t == 0 ? initial : program.min(on[t - 1]))), 1);
    stopped[t] =
        program.variable(
            0, (1 - program.min(on[t])) * (t == 0 ? initial : program.max(on[t - 1])), 1);
    program.setCost(started[t], duty.cheapestStart(0));
    int row = t == 0 ? program.row(initial, initial) : program.row(0, 0);
    program.coefficient(row, on[t], 1);
    program.coefficient(row, started[t], -1);
    program.coefficient(row, stopped[t], 1);
    if (t > 0) {
      program.coefficient(row, on[t - 1], -1);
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

  /**
   * If a start costs more after so many intervals off, that is paid by each with no stop in those
   * before it.
   */
  private void chargeColder(int off) {
    double cost = duty.cheapestStart(off);
    double extra = cost - duty.cheapestStart(off - 1);
    for (int t = 0;
        extra > 0 && Math.min(off, on.length) <= LONGEST_LOOK_IN_FULL && t < on.length;
        t++) {
      boolean warmAtFirst = duty.firstStartCost(t) < cost;
      if (program.max(started[t]) > 0 && (duty.initiallyOn ? t >= off : !warmAtFirst)) {
        int row = program.row(Double.NEGATIVE_INFINITY, 0);
        program.coefficient(row, started[t], 1);
        Slacks.priced(program, row, -1, extra, 1);
        int first = warmAtFirst && t == off ? 0 : Math.max(0, t + 1 - off);
        IntStream.rangeClosed(first, t - duty.minDown)
            .forEach(k -> program.coefficient(row, stopped[k], -1));
      }
    }
  }

  /** Adds the limits on ramping, starting and stopping, where they can bind. */
  void limitRamps(int[] power, int[] ceiling) {
    for (int t = 1; t < on.length; t++) {
      double startMw = machine.topMw(t, on.length, t);
      double stopMw = machine.capMw(Machine.LONG_AGO, t, t - 1);
      if (program.max(on[t]) > 0 && (machine.isSlow() || (!inFull && startMw < machine.maxMw))) {
        limit(ceiling[t], power[t - 1], on[t], on[t - 1], machine.upMw, started[t], startMw);
      }
      if (program.max(on[t - 1]) > 0
          && !duty.isOut(t)
          && (machine.isSlow() || (!inFull && stopMw < machine.maxMw))) {
        limit(power[t - 1], power[t], on[t - 1], on[t], machine.downMw, stopped[t], stopMw);
      }
    }
    if (inFull && program.max(on[0]) > 0 && machine.floorMw(0, 0) > machine.minMw) {
      limitFirstFall(power[0]);
    }
    for (int t = 0; inFull && t < on.length; t++) {
      if (program.max(on[t]) > 0) {
        limitEdges(t, power[t], machine::capMw);
        if (ceiling[t] != power[t]) {
          limitEdges(t, ceiling[t], machine::topMw);
        }
      }
    }
  }

  /** A limit in one interval of a run. */
  private interface RunLimit {
    double mw(int start, int stop, int t);
  }

  /** A run that may stop at once but does not is within a ramp of its initial output. */
  private void limitFirstFall(int power) {
    int row = program.row(0, Double.POSITIVE_INFINITY);
    program.coefficient(row, power, 1);
    program.coefficient(row, on[0], -machine.floorMw(0, 0));
  }

  /** An output is at most its usual limit, less what a start or a stop takes off that. */
  private void limitEdges(int t, int output, RunLimit limit) {
    int start = t == 0 ? 0 : Machine.LONG_AGO;
    double usualMw = limit.mw(start, on.length, t);
    double startCutMw = usualMw - limit.mw(t, on.length, t);
    double stopCutMw = usualMw - limit.mw(start, t + 1, t);
    boolean together = duty.minUp > 1 && startCutMw > 0 && stopCutMw > 0;
    if (startCutMw > 0) {
      int row = limitRow(t, output, usualMw);
      program.coefficient(row, started[t], startCutMw);
      if (together) {
        program.coefficient(row, stopped[t + 1], stopCutMw);
      }
    }
    if (stopCutMw > 0 && !together) {
      program.coefficient(limitRow(t, output, usualMw), stopped[t + 1], stopCutMw);
    } else if (startCutMw <= 0 && usualMw < machine.maxMw) {
      limitRow(t, output, usualMw);
    }
  }

  private int limitRow(int t, int output, double usualMw) {
    int row = program.row(Double.NEGATIVE_INFINITY, 0);
    program.coefficient(row, output, 1);
    program.coefficient(row, on[t], -usualMw);
    return row;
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
