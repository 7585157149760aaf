package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.evaluation.Reserves;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The units' reserve meets the need for it: Σ (ceiling − power) + missing ≥ need. To cover the
 * largest unit, the need is a variable that is at least every thermal and CHP unit's ceiling.
 */
public final class ReserveFormulation {
  /** Empty if the problem needs no reserve. */
  public final int[] rows;

  private final Program program;
  private final double shortfallCost;
  private final int[] need;

  /**
   * By interval, the unit whose least ceiling is the least need; −1 if the series asks for more.
   */
  private final int[] largest;

  /** By unit, in the order of the power units. */
  private final List<Member> members = new ArrayList<>();

  /** A unit, with a row for each interval in which its loss may be the largest, and else −1. */
  private static final class Member {
    final UnitModel unit;
    final @Nullable Headroom headroom;
    final int[] coverRows;

    Member(UnitModel unit) {
      this.unit = unit;
      headroom = unit instanceof ReserveHolder holder ? holder.headroom() : null;
      coverRows = new int[unit.power().length];
      Arrays.fill(coverRows, -1);
    }

    boolean holds(int t) {
      return headroom != null && headroom.holds(t);
    }

    int ceiling(int t) {
      return headroom == null ? unit.power()[t] : headroom.ceiling(t);
    }
  }

  public ReserveFormulation(ProgramContext context, List<UnitModel> units) {
    program = context.program();
    Problem problem = context.problem();
    Case system = problem.system();
    shortfallCost = system.reserve().shortfallCost(system.unservedCost());
    rows = new int[Reserves.areNeeded(problem) ? problem.series().length() : 0];
    need = new int[rows.length];
    largest = new int[rows.length];
    if (exists()) {
      units.forEach(unit -> members.add(new Member(unit)));
    }
    List<Member> covered =
        members.stream()
            .filter(m -> system.reserve().coverLargestUnit() && m.unit.unit() instanceof Generator)
            .toList();
    List<Double> askedMw = Input.RESERVE.valuesIn(problem.series(), null);
    double scale = context.extent().size().mw() / 10;
    for (int t = 0; t < rows.length; t++) {
      rows[t] = program.row(0, Double.POSITIVE_INFINITY);
      double leastMw = askedMw.isEmpty() ? 0 : askedMw.get(t);
      need[t] = program.variable(leastMw, leastMw, scale);
      program.weigh(problem.share(t), rows[t], need[t]);
      program.coefficient(rows[t], need[t], -1);
      Slacks.priced(program, rows[t], 1, shortfallCost, scale);
      supply(t);
      cover(covered, t);
    }
  }

  private void supply(int t) {
    for (Member member : members) {
      if (member.holds(t)) {
        program.coefficient(rows[t], member.ceiling(t), 1);
        program.coefficient(rows[t], member.unit.power()[t], -1);
      }
    }
  }

  /** Only a ceiling that can pass the highest of all the least ones needs a row. */
  private void cover(List<Member> covered, int t) {
    double leastMw = program.min(need[t]);
    largest[t] = -1;
    for (Member member : covered) {
      if (program.min(member.ceiling(t)) > leastMw) {
        leastMw = program.min(member.ceiling(t));
        largest[t] = members.indexOf(member);
      }
    }
    program.setBounds(need[t], leastMw, leastMw);
    for (Member member : covered) {
      if (program.max(member.ceiling(t)) > leastMw) {
        int row = program.row(0, Double.POSITIVE_INFINITY);
        program.weigh(program.weight(rows[t]), row);
        program.coefficient(row, need[t], 1);
        program.coefficient(row, member.ceiling(t), -1);
        program.setBounds(need[t], leastMw, Double.POSITIVE_INFINITY);
        member.coverRows[t] = row;
      }
    }
  }

  public boolean exists() {
    return rows.length > 0;
  }

  /** The change of the objective per MW and hour of further reserve. */
  public double price(Point point, int t) {
    return exists() ? Math.max(0, Math.min(shortfallCost, point.multipliers()[rows[t]])) : 0;
  }

  /** What the reserve that a unit gives up, or has to be covered by, adds to its price of power. */
  public double powerPrice(Point point, int unit, int t) {
    if (!exists()) {
      return 0;
    }
    Member member = members.get(unit);
    double own = member.headroom == null ? 0 : member.headroom.powerPrice(point.multipliers(), t);
    return own - (member.holds(t) ? price(point, t) : coverPrice(point, member, t));
  }

  /** By power unit, the part of an interval's price that is for covering its loss. */
  public double[] coverPrices(Point point, int t) {
    double[] prices =
        members.stream().mapToDouble(member -> coverPrice(point, member, t)).toArray();
    if (largest[t] >= 0) {
      prices[largest[t]] += Math.max(0, price(point, t) - Arrays.stream(prices).sum());
    }
    return prices;
  }

  private static double coverPrice(Point point, Member member, int t) {
    return member.coverRows[t] < 0 ? 0 : Math.max(0, point.multipliers()[member.coverRows[t]]);
  }

  /** The least that the need adds to the Lagrangian bound in an interval, per hour. */
  public double leastNetCost(Point point, int t) {
    if (!exists()) {
      return 0;
    }
    double perMw = price(point, t);
    double mostMw = program.min(need[t]);
    for (Member member : members) {
      perMw -= coverPrice(point, member, t);
      mostMw = member.coverRows[t] < 0 ? mostMw : Math.max(mostMw, program.max(member.ceiling(t)));
    }
    return perMw * (perMw > 0 ? program.min(need[t]) : mostMw);
  }

  /** Adds what a unit's ceiling adds to that bound. */
  public void addLeastNetCost(Point point, int unit, BoundTerms terms) {
    Member member = unit < members.size() ? members.get(unit) : null;
    for (int t = 0; member != null && member.headroom != null && t < rows.length; t++) {
      if (member.holds(t)) {
        double paid = price(point, t) - coverPrice(point, member, t);
        terms.addRate(t, member.headroom.leastNetCost(point.multipliers(), t, paid));
      }
    }
  }

  /** The same point with other prices for reserve. */
  public Point priced(Point point, double[] prices) {
    double[] y = point.multipliers().clone();
    for (int t = 0; t < rows.length; t++) {
      y[rows[t]] = prices[t];
    }
    return new Point(point.values(), y, point.converged());
  }

  /** Adds the price. What the units hold follows from their power, by the evaluator's rules. */
  public void write(Point point, List<IntervalDraft> drafts) {
    for (int t = 0; t < rows.length; t++) {
      drafts.get(t).set(Figure.RESERVE_PRICE, price(point, t));
    }
  }
}
