package dev.rampline.dispatch.context;

import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Input;
import java.util.List;

/**
 * How far a problem's flows of power and heat reach. Users write 1e9 for "no limit", so a range
 * alone does not say.
 */
public final class Extent {
  /** No flow is expected to change by more than this multiple of the system's size. */
  private static final double WIDEST_SCALE = 2;

  /** A limit of more than this multiple of the system's size is taken to stand for none. */
  private static final double NO_LIMIT = 10;

  /** The room that a unit with no limit gets, as a multiple of all that could take its power. */
  private static final double HEADROOM = 2;

  private final Problem problem;
  private final SystemSize size;
  private double demandMw = Double.NaN;

  public Extent(Problem problem, SystemSize size) {
    this.problem = problem;
    this.size = size;
  }

  public SystemSize size() {
    return size;
  }

  /** The scale of a flow with this range. */
  public double scaleOf(double rangeMw) {
    return rangeMw > 0 ? Math.min(rangeMw, WIDEST_SCALE * size.mw()) : size.mw();
  }

  /**
   * A unit's maximum or, if that stands for no limit, an output beyond which all would be surplus.
   *
   * @param forcedMw the most that the unit's own rules can ask of it
   */
  public double usefulMw(double maxMw, double forcedMw) {
    if (maxMw <= NO_LIMIT * size.mw()) {
      return maxMw;
    }
    return Math.min(maxMw, Math.max(0, forcedMw) + HEADROOM * demandMw());
  }

  /**
   * The most that load, heat demand, reserve and every unit that takes power can ask for at once.
   */
  private double demandMw() {
    if (Double.isNaN(demandMw)) {
      List<Double> reserveMw = Input.RESERVE.valuesIn(problem.series(), null);
      demandMw = size.mw() + reserveMw.stream().reduce(0.0, Math::max);
      for (Unit unit : problem.system().powerUnits()) {
        demandMw += FleetRules.mostTakenMw(unit, problem);
      }
    }
    return demandMw;
  }
}
