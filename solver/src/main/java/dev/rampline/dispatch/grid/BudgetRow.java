package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;

/**
 * One budget in one cycle: use + unused − overrun = what is left, in MW over a whole interval at
 * the most that a MWh can use. The units pay the budget's price for their use, so the rest pays it
 * too.
 */
public final class BudgetRow {
  /**
   * An overrun costs this share of unserved energy, so that it comes first, but after missing
   * reserve.
   */
  private static final double OVERRUN = 0.75;

  /**
   * The share of the evaluator's tolerance that rounding adds to the use, over the root of the
   * outputs.
   */
  private static final double ROUNDING = 0.05;

  public final BudgetCycles.Allowance allowance;

  /**
   * The variable of the use that thermal and CHP units count themselves, and the row in which they
   * do.
   */
  public final int byGenerators;

  public final int generatorsRow;

  final int row;
  private final Problem problem;
  private final double price;
  private final double mostPerMwh;
  private final double overrunPrice;
  private final double leftMw;
  private final double aimMw;
  private final int overrun;

  /** Adds the row. With several budgets on one unit, all must give way for less than its load. */
  BudgetRow(ProgramContext context, int index, int budgetsPerUnit) {
    Program program = context.program();
    problem = context.problem();
    Case system = problem.system();
    SystemSize size = context.extent().size();
    allowance = context.charges().allowances.get(index);
    price = context.charges().price(index);
    mostPerMwh = BudgetRules.mostPerMwh(allowance.budget(), system);
    overrunPrice = OVERRUN * system.unservedCost() / budgetsPerUnit / mostPerMwh;
    int length = allowance.to() - allowance.from();
    double perMw = mostPerMwh * system.hours();
    leftMw = allowance.left() / perMw;
    double roundingMw =
        ROUNDING
            * size.tolerance()
            * Math.sqrt((double) length * allowance.budget().members(system).size());
    double toleratedMw = BudgetRules.RELATIVE_TOLERANCE * allowance.cap() / perMw / 2;
    aimMw = leftMw - Math.max(0, Math.min(leftMw, roundingMw - toleratedMw));
    double scale = Math.max(size.mw(), Math.min(leftMw, size.mw() * length));
    row = program.row(price > 0 ? aimMw : Double.NEGATIVE_INFINITY, aimMw);
    if (price > 0) {
      Slacks.priced(program, row, 1, price * mostPerMwh, scale);
    }
    overrun = Slacks.priced(program, row, -1, (overrunPrice - price) * mostPerMwh, size.mw());
    byGenerators = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, scale);
    program.coefficient(row, byGenerators, 1);
    generatorsRow = program.row(0, 0);
    program.coefficient(generatorsRow, byGenerators, -1);
  }

  /** What a use per hour in an interval adds to the rows; 0 outside the cycle. */
  public double factor(int t) {
    return t >= allowance.from() && t < allowance.to() ? problem.share(t) / mostPerMwh : 0;
  }

  /** The price that the program was built with. */
  double price() {
    return price;
  }

  /** The fall of the objective for one more unit of the budget, by a point's multipliers. */
  double priceAt(Point point, double noisePerMwh) {
    double found = Math.min(overrunPrice, price - point.multipliers()[row] / mostPerMwh);
    return found * mostPerMwh > noisePerMwh ? found : 0;
  }

  /**
   * The price that gives the bound, unless the budget is overrun or binds only with the point's
   * pieces.
   */
  double reportedPrice(Point point, double noisePerMwh, double toleranceMw) {
    if (point.values()[overrun] > toleranceMw) {
      return overrunPrice;
    }
    return price > 0 || !point.converged() ? price : priceAt(point, noisePerMwh);
  }

  /** What the units and the slacks pay together, and the objective does not. */
  double refund() {
    return price * mostPerMwh * aimMw;
  }

  /** The same for a bound, which holds for schedules that use the whole budget. */
  double mostRefund() {
    return price * mostPerMwh * leftMw;
  }
}
