package dev.rampline.dispatch.units.chp;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.model.Range;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Program;
import dev.rampline.numerics.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Rows that hold a CHP unit's (P, H) to a convex polygon, which may change between solves. */
final class RegionRows implements Term {
  private static final Polygon.Side UNUSED = new Polygon.Side(0, 0, Double.POSITIVE_INFINITY);

  private final Program program;
  private final OutputLimits limits;
  private final int[] power;
  private final int[] heat;
  private final Polygon hull;
  private final Polygon[] held;
  private final int[][] rows;
  private final Polygon.Side[][] sides;

  RegionRows(
      Program program,
      OutputLimits limits,
      int[] power,
      int[] heat,
      Polygon hull,
      List<Polygon> pieces) {
    this.program = program;
    this.limits = limits;
    this.power = power;
    this.heat = heat;
    this.hull = hull;
    int most =
        Stream.concat(Stream.of(hull), pieces.stream())
            .mapToInt(polygon -> polygon.slantedSides().size())
            .max()
            .orElse(0);
    held = new Polygon[power.length];
    rows = new int[power.length][most];
    sides = new Polygon.Side[power.length][most];
    for (int t = 0; t < rows.length; t++) {
      Arrays.setAll(rows[t], k -> program.row(0, 0));
      program.weigh(program.weight(power[t]), rows[t]);
    }
    open();
  }

  /** Allows the whole hull in every interval. */
  void open() {
    for (int t = 0; t < power.length; t++) {
      holdTo(t, limits.isRunning(t) ? hull : Polygon.box(new Range(0, 0), new Range(0, 0)));
    }
  }

  boolean isOpen(int t) {
    return held[t] == hull;
  }

  void holdTo(int t, Polygon polygon) {
    held[t] = polygon;
    Range mw = polygon.rangeOfU();

    double low = Math.max(limits.low(t), mw.min());
    double high = Math.min(limits.high(t), mw.max());
    program.setBounds(power[t], low, high);
    // At a fixed power only the heat's bounds are needed; at a corner, sides would leave no
    // interior.
    Polygon slice = polygon.between(low, high);
    boolean fixed = limits.isFixed(t) && !slice.isEmpty();
    Range mwth = (fixed ? slice : polygon).rangeOfV();
    program.setBounds(heat[t], mwth.min(), mwth.max());
    List<Polygon.Side> slanted = fixed ? List.of() : polygon.slantedSides();
    // A line's two sides would leave no interior either, so one of them is an equation.
    boolean line = polygon.isLine() && !slanted.isEmpty();
    for (int k = 0; k < rows[t].length; k++) {
      sides[t][k] = k < (line ? 1 : slanted.size()) ? slanted.get(k) : UNUSED;
      double limit = sides[t][k].limit();
      program.setBounds(rows[t][k], line && k == 0 ? limit : Double.NEGATIVE_INFINITY, limit);
    }
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < power.length; t++) {
      for (int k = 0; k < rows[t].length; k++) {
        Polygon.Side side = sides[t][k];
        out.value(rows[t][k], side.byU() * x[power[t]] + side.byV() * x[heat[t]]);
        out.jacobian(rows[t][k], power[t], side.byU());
        out.jacobian(rows[t][k], heat[t], side.byV());
      }
    }
  }
}
