package dev.rampline.dispatch.units.connection;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.formulation.TwoWayFlows;
import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.Weights;
import java.util.function.DoubleUnaryOperator;

/**
 * What a connection may trade in one interval, and at what prices as the objective weighs them.
 *
 * @param topMw the most power plus reserve
 */
record Trade(double buying, double selling, double importMw, double exportMw, double topMw) {
  /**
   * The share of the system's size by which a limit that is only inferred is eased, so that it sets
   * no price.
   */
  private static final double EASING = 1e-3;

  /** A limit of more than this multiple of the system's size is worth inferring a lower one for. */
  private static final double WIDE = 4;

  static Trade in(ProgramContext context, GridConnection unit, int t) {
    Trade rated = rated(context.problem(), unit, t);
    boolean wide = Math.max(rated.importMw, rated.exportMw) > WIDE * context.extent().size().mw();
    return wide || rated.isConcave() ? rated.withinUse(context, unit, t) : rated;
  }

  private static Trade rated(Problem problem, GridConnection unit, int t) {
    Weights weights = problem.system().objective();
    Range range = FleetRules.rangeMw(unit, problem.series(), t);
    double importMw = Math.min(range.max(), problem.capMw(unit.id(), t));
    return new Trade(
        weights.cost() * unit.buyingPrice(problem.series(), t)
            + weights.emission() * unit.emissionPerMwh(),
        weights.cost() * unit.sellingPrice(problem.series(), t),
        importMw,
        0 - range.min(),
        importMw);
  }

  /** Whether buying and selling at once would pay. */
  boolean isConcave() {
    return selling > buying;
  }

  /**
   * No more is imported than the others can take, nor exported than they can give, unless surplus
   * or shedding would pay. The nearer these limits are, the less the relaxation gains by going both
   * ways.
   */
  private Trade withinUse(ProgramContext context, GridConnection unit, int t) {
    Problem problem = context.problem();
    Case system = problem.system();
    double loadMw = problem.series().load().get(t);
    boolean lossless = system.losses() == null && system.network() == null;
    double takenMw = loadMw;
    double givenMw = -loadMw;
    for (Unit other : system.powerUnits()) {
      if (!other.id().equals(unit.id())) {
        Range range =
            lossless
                    && other instanceof GridConnection tie
                    && unit.maxReserveMw() + tie.maxReserveMw() == 0
                ? worthPassingTo(rated(problem, tie, t))
                : FleetRules.rangeMw(other, problem.series(), t);
        takenMw -= Math.min(0, range.min());
        givenMw += Math.max(0, range.max());
      }
    }
    double sizeMw = context.extent().size().mw();

    DoubleUnaryOperator eased =
        mw -> lossless ? Math.max(0, mw) + EASING * sizeMw : 2 * Math.max(0, mw) + sizeMw;
    double reserveWorth =
        unit.maxReserveMw() > 0 ? system.reserve().shortfallCost(system.unservedCost()) : 0;
    return new Trade(
        buying,
        selling,
        buying > -system.unservedCost()
            ? Math.min(importMw, eased.applyAsDouble(takenMw))
            : importMw,
        selling + reserveWorth < system.unservedCost()
            ? Math.min(exportMw, eased.applyAsDouble(givenMw))
            : exportMw,
        topMw);
  }

  /** Another connection's range, as far as power passed between the two would earn. */
  private Range worthPassingTo(Trade other) {
    return new Range(
        other.selling > buying ? -other.exportMw : 0, selling > other.buying ? other.importMw : 0);
  }

  /**
   * With one price both ways, two flows could grow together for nothing, so one stands for both.
   */
  TwoWayFlows.Ways ways() {
    return buying == selling
        ? new TwoWayFlows.Ways(netMw(), new Range(0, 0), false)
        : new TwoWayFlows.Ways(new Range(0, importMw), new Range(0, exportMw), isConcave());
  }

  Range netMw() {
    return new Range(0 - exportMw, importMw);
  }

  double costAt(double mw) {
    return mw * (mw > 0 ? buying : selling);
  }
}
