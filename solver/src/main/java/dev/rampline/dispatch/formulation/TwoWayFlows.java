package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.numerics.Program;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a store or a connection gives and takes in each interval. A real one does only one of the
 * two. The program allows any mix that it could reach by switching within the interval, until it is
 * held to one.
 */
public final class TwoWayFlows {
  /** Shares of the flows' scale: what a solve leaves on a bound, and a flow that is meant. */
  private static final double NOISE = 3e-7;

  private static final double MEANT = 3e-5;

  /** After this many narrowings of the intervals that overlap, all are given a direction. */
  private static final int GENTLE_NARROWINGS = 2;

  public final int[] out;
  public final int[] in;

  private final ProgramContext context;
  private final Program program;
  private final List<Ways> ways;

  /** By interval, whether the premises have it giving. */
  private final Map<Integer, Boolean> settled = new HashMap<>();

  private final double roundTrip;
  private final double wastePerMw;

  /** The intervals that a branch of the search has ruled giving out of, and taking. */
  private final BitSet neverGives = new BitSet();

  private final BitSet neverTakes = new BitSet();

  /** The values that the latest solve started from. */
  private double[] start = {};

  private int narrowings;

  /**
   * One interval's limits.
   *
   * @param overlapMatters whether going both ways could do what going one way cannot
   */
  public record Ways(Range giving, Range taking, boolean overlapMatters) {
    public Ways upTo(double givenMw, double takenMw) {
      return new Ways(cut(giving, givenMw), cut(taking, takenMw), overlapMatters);
    }

    private static Range cut(Range range, double most) {
      return new Range(range.min(), Math.max(range.min(), Math.min(range.max(), most)));
    }
  }

  /**
   * Adds both flows to the program.
   *
   * @param roundTrip what can be given for each MW taken
   * @param wastePerMw the stored energy that a MW each way loses in an hour
   */
  public TwoWayFlows(
      ProgramContext context, Unit unit, List<Ways> ways, double roundTrip, double wastePerMw) {
    this.context = context;
    this.ways = ways;
    this.roundTrip = roundTrip;
    this.wastePerMw = wastePerMw;
    program = context.program();
    context.premises().directions().stream()
        .filter(each -> each.unit().equals(unit.id()))
        .forEach(each -> settled.put(each.t(), each.giving()));
    out = new int[ways.size()];
    in = new int[out.length];
    for (int t = 0; t < out.length; t++) {
      out[t] = context.flow(giving(t).min(), giving(t).max());
      in[t] = context.flow(taking(t).min(), taking(t).max());
      program.weigh(context.problem().share(t), out[t], in[t]);
      if (isChoice(t)) {
        shareInterval(t);
      }
    }
  }

  /** out / its maximum + in / its maximum ≤ 1, in MW of the smaller of the two. */
  private void shareInterval(int t) {
    double smaller = Math.min(giving(t).max(), taking(t).max());
    int row = program.row(Double.NEGATIVE_INFINITY, smaller);
    program.weigh(program.weight(out[t]), row);
    program.coefficient(row, out[t], smaller / giving(t).max());
    program.coefficient(row, in[t], smaller / taking(t).max());
  }

  /** Adds the variable of out − in. */
  public int addNet(int t, Range netMw) {
    int power = context.flow(netMw.min(), netMw.max());
    int row = program.row(0, 0);
    program.weigh(program.weight(out[t]), power, row);
    program.coefficient(row, power, 1);
    program.coefficient(row, out[t], -1);
    program.coefficient(row, in[t], 1);
    return power;
  }

  /** Whether the unit could go both ways in an interval, and must not. */
  public boolean isChoice(int t) {
    Ways own = ways.get(t);
    return own.overlapMatters && own.giving.max() > 0 && own.taking.max() > 0;
  }

  public boolean isSettled(int t) {
    return settled.containsKey(t);
  }

  /** What the unit may give in the current branch, however it is narrowed beyond that. */
  public Range giving(int t) {
    return neverGives.get(t) ? ways.get(t).upTo(0, 0).giving : ways.get(t).giving;
  }

  public Range taking(int t) {
    return neverTakes.get(t) ? ways.get(t).upTo(0, 0).taking : ways.get(t).taking;
  }

  /** The part of an interval's flow that goes both ways, in MW over a whole interval. */
  double overlapMw(double[] x, int t) {
    return program.weight(out[t]) * Math.min(x[out[t]], x[in[t]]);
  }

  /** The overlap as a share of the flows' scale; 0 where it does not matter. */
  public double overlap(double[] x, int t) {
    return ways.get(t).overlapMatters ? Math.min(x[out[t]], x[in[t]]) / scaleMw(t) : 0;
  }

  /** Whether an overlap is more than noise, or wastes more than writing can make up for. */
  public boolean isBothWays(double[] x, int t) {
    return overlap(x, t) > NOISE
        || wastePerMw * Math.min(x[out[t]], x[in[t]])
            > Rounding.HARMLESS * context.extent().size().tolerance();
  }

  /** By the change of energy, which one direction alone can always match. */
  public boolean gives(double[] x, int t) {
    return x[out[t]] > roundTrip * x[in[t]];
  }

  /** Splits a net power into the two flows. */
  public void set(double[] x, int t, double mw) {
    boolean oneFlow = ways.get(t).giving.min() < 0;
    x[out[t]] = oneFlow ? mw : Math.max(0, mw);
    x[in[t]] = x[out[t]] - mw;
  }

  /**
   * Opens every direction that the program's premises do not settle, for a solve from {@code x}.
   */
  public void prepare(double[] x) {
    start = x;
    narrowings = 0;
    IntStream.range(0, out.length).forEach(this::open);
    settled.forEach(this::branch);
  }

  /** An interval that started with a direction keeps it, so the start stays within reach. */
  void narrow(double[] x) {
    boolean gently = narrowings++ < GENTLE_NARROWINGS;
    for (int t = 0; t < out.length; t++) {
      if (isOpen(t) && ways.get(t).overlapMatters && (!gently || isBothWays(x, t))) {
        boolean hadDirection =
            overlap(start, t) < MEANT && Math.max(start[out[t]], start[in[t]]) > MEANT * scaleMw(t);
        hold(t, gives(hadDirection ? start : x, t));
      }
    }
  }

  private double scaleMw(int t) {
    return Math.min(program.scale(out[t]), program.scale(in[t]));
  }

  public double widestMw(int t) {
    return Math.max(program.scale(out[t]), program.scale(in[t]));
  }

  void open(int t) {
    neverGives.clear(t);
    neverTakes.clear(t);
    program.setBounds(out[t], giving(t).min(), giving(t).max());
    program.setBounds(in[t], taking(t).min(), taking(t).max());
  }

  boolean isOpen(int t) {
    return program.max(out[t]) == ways.get(t).giving.max()
        && program.max(in[t]) == ways.get(t).taking.max();
  }

  /**
   * Allows only one direction until the next solve is prepared. Unlike narrowing, this is part of a
   * proof, so the bound keeps to it too.
   */
  public void branch(int t, boolean gives) {
    (gives ? neverTakes : neverGives).set(t);
    hold(t, gives);
  }

  private void hold(int t, boolean gives) {
    int idle = gives ? in[t] : out[t];
    program.setBounds(idle, program.min(idle), program.min(idle));
  }

  /** Adds a cost per MWh to going both ways, so that a solution does so only where it gains. */
  public void chargeForOverlap(double price) {
    for (int t = 0; t < out.length; t++) {
      program.setCost(out[t], ways.get(t).overlapMatters ? price : 0);
    }
  }
}
