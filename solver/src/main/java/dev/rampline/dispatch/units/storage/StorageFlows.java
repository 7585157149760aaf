package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.units.common.WeightedCost;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What a store gives and takes in each interval. A real one does only one of the two. The program
 * allows any mix that it could reach by switching within the interval, until it is held to one.
 */
final class StorageFlows {
  /** Shares of the flows' scale: what a solve leaves on a bound, and a flow that is meant. */
  private static final double NOISE = 3e-7;

  private static final double MEANT = 3e-5;

  /** The share of the evaluator's tolerance that writing a schedule makes up for in an hour. */
  static final double HARMLESS_WASTE = 0.1;

  /** After this many narrowings of the intervals that overlap, all are given a direction. */
  private static final int GENTLE_NARROWINGS = 2;

  final int[] out;
  final int[] in;

  /** Whether going both ways changes the stored energy or the cost. */
  final boolean overlapMatters;

  private final Storage unit;
  private final double wastePerMw;
  private final double harmlessWasteMw;
  private final Program program;
  private final Range[] giving;
  private final Range[] taking;

  /** The intervals that a branch of the search has ruled giving out of, and taking. */
  private final BitSet neverGives = new BitSet();

  private final BitSet neverTakes = new BitSet();

  private int narrowings;

  StorageFlows(ProgramContext context, Storage unit, StoragePower[] limits) {
    this.unit = unit;
    wastePerMw = StoredEnergy.wastePerMw(unit);
    harmlessWasteMw = HARMLESS_WASTE * context.extent().size().tolerance();
    overlapMatters =
        wastePerMw > 0 || Arrays.stream(limits).anyMatch(each -> each.cost().slope(0) != 0);
    program = context.program();
    Problem problem = context.problem();
    out = new int[limits.length];
    in = new int[limits.length];
    giving = new Range[limits.length];
    taking = new Range[limits.length];
    Range span = StoredEnergy.span(unit);
    double swingMwh =
        context.slacks().allowed() ? Double.POSITIVE_INFINITY : span.max() - span.min();
    for (int t = 0; t < limits.length; t++) {
      double swingMw = swingMwh / problem.hours(t);
      double drivingMw = problem.series().valueOr(Series.Kind.DRIVING, unit.id(), t, 0);
      WeightedCost cost = limits[t].cost();
      giving[t] = upTo(new Range(cost.minMw, cost.maxMw), swingMw * unit.dischargeEfficiency());
      taking[t] = upTo(limits[t].charging(), (swingMw + drivingMw) / unit.chargeEfficiency());
      out[t] = context.flow(giving[t].min(), giving[t].max());
      in[t] = context.flow(taking[t].min(), taking[t].max());
      program.weigh(problem.share(t), out[t], in[t]);
      if (overlapMatters && giving[t].max() > 0 && taking[t].max() > 0) {
        shareInterval(t);
      }
    }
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

  /** The overlap as a share of the flows' scale; 0 where it does not matter. */
  double overlap(double[] x, int t) {
    return overlapMatters ? overlapMw(x, t) / scaleMw(t) : 0;
  }

  /** Whether an overlap is more than noise, or wastes more than writing can make up for. */
  boolean isBothWays(double[] x, int t) {
    return overlap(x, t) > NOISE || wastePerMw * overlapMw(x, t) > harmlessWasteMw;
  }

  /** By the change of energy, which one direction alone can always match. */
  boolean gives(double[] x, int t) {
    return x[out[t]] / unit.dischargeEfficiency() > x[in[t]] * unit.chargeEfficiency();
  }

  /** An interval that started with a direction keeps it, so the start stays within reach. */
  void narrow(double[] start, double[] x) {
    boolean gently = narrowings++ < GENTLE_NARROWINGS;
    for (int t = 0; t < out.length; t++) {
      if (isOpen(t) && (!gently || isBothWays(x, t))) {
        boolean hadDirection =
            overlap(start, t) < MEANT && Math.max(start[out[t]], start[in[t]]) > MEANT * scaleMw(t);
        hold(t, gives(hadDirection ? start : x, t));
      }
    }
  }

  void openAll() {
    narrowings = 0;
    IntStream.range(0, out.length).forEach(this::open);
  }

  private double scaleMw(int t) {
    return Math.min(program.scale(out[t]), program.scale(in[t]));
  }

  double widestMw(int t) {
    return Math.max(program.scale(out[t]), program.scale(in[t]));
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

  /** Unlike narrowing, this is part of a proof, so the bound keeps to it too. */
  void branch(int t, boolean gives) {
    (gives ? neverTakes : neverGives).set(t);
    hold(t, gives);
  }

  private void hold(int t, boolean gives) {
    int idle = gives ? in[t] : out[t];
    program.setBounds(idle, program.min(idle), program.min(idle));
  }
}
