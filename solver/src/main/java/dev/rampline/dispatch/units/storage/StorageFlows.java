package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.formulation.ProgramContext;
import dev.rampline.dispatch.units.common.WeightedCost;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.numerics.Program;
import java.util.BitSet;

/**
 * What a store gives and takes in each interval. A real one does only one of the two. The program
 * allows any mix that it could reach by switching within the interval, until it is held to one.
 */
final class StorageFlows {
  final int[] out;
  final int[] in;
  private final Program program;
  private final Range[] giving;
  private final Range[] taking;

  /** The intervals that a branch of the search has ruled giving out of, and taking. */
  private final BitSet neverGives = new BitSet();

  private final BitSet neverTakes = new BitSet();

  /** With {@code mayOverlap} false, going both ways changes nothing, so it needs no limit. */
  StorageFlows(ProgramContext context, Storage unit, StoragePower[] limits, boolean mayOverlap) {
    program = context.program();
    Problem problem = context.problem();
    out = new int[limits.length];
    in = new int[limits.length];
    giving = new Range[limits.length];
    taking = new Range[limits.length];
    double swingMwh = context.slacks().allowed() ? Double.POSITIVE_INFINITY : swingMwh(unit);
    for (int t = 0; t < limits.length; t++) {
      double swingMw = swingMwh / problem.hours(t);
      double drivingMw = problem.series().valueOr(Series.Kind.DRIVING, unit.id(), t, 0);
      WeightedCost cost = limits[t].cost();
      giving[t] = upTo(new Range(cost.minMw, cost.maxMw), swingMw * unit.dischargeEfficiency());
      taking[t] = upTo(limits[t].charging(), (swingMw + drivingMw) / unit.chargeEfficiency());
      out[t] = context.flow(giving[t].min(), giving[t].max());
      in[t] = context.flow(taking[t].min(), taking[t].max());
      program.weigh(problem.share(t), out[t], in[t]);
      if (mayOverlap && giving[t].max() > 0 && taking[t].max() > 0) {
        shareInterval(t);
      }
    }
  }

  /** The most that the stored energy can change. */
  private static double swingMwh(Storage unit) {
    Double capacity = unit.capacityMwh();
    return capacity == null
        ? Double.POSITIVE_INFINITY
        : Math.max(capacity, unit.initialMwh()) - Math.min(unit.minMwh(), unit.initialMwh());
  }

  private static Range upTo(Range range, double most) {
    return new Range(range.min(), Math.max(range.min(), Math.min(range.max(), most)));
  }

  /** out / its maximum + in / its maximum ≤ 1, in MW of the smaller of the two. */
  private void shareInterval(int t) {
    double smaller = Math.min(giving[t].max(), taking[t].max());
    int row = program.row(Double.NEGATIVE_INFINITY, smaller);
    program.weigh(program.weight(out[t]), row);
    program.coefficient(row, out[t], smaller / giving[t].max());
    program.coefficient(row, in[t], smaller / taking[t].max());
  }

  /** What the store may give in the current branch, however it is narrowed beyond that. */
  Range giving(int t) {
    return neverGives.get(t) ? upTo(giving[t], 0) : giving[t];
  }

  Range taking(int t) {
    return neverTakes.get(t) ? upTo(taking[t], 0) : taking[t];
  }

  double overlapMw(double[] x, int t) {
    return Math.min(x[out[t]], x[in[t]]);
  }

  double scaleMw(int t) {
    return Math.min(program.scale(out[t]), program.scale(in[t]));
  }

  void open(int t) {
    neverGives.clear(t);
    neverTakes.clear(t);
    program.setBounds(out[t], giving[t].min(), giving[t].max());
    program.setBounds(in[t], taking[t].min(), taking[t].max());
  }

  boolean isOpen(int t) {
    return program.max(out[t]) == giving[t].max() && program.max(in[t]) == taking[t].max();
  }

  void branch(int t, boolean gives) {
    (gives ? neverTakes : neverGives).set(t);
    hold(t, gives);
  }

  void hold(int t, boolean gives) {
    int idle = gives ? in[t] : out[t];
    program.setBounds(idle, program.min(idle), program.min(idle));
  }
}
