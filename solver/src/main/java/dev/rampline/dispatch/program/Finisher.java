package dev.rampline.dispatch.program;

import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.numerics.LooseMultipliers;
import dev.rampline.numerics.OptimalFace;
import dev.rampline.numerics.Point;
import org.jspecify.annotations.Nullable;

/**
 * Settles what an optimum leaves open: which of several equally cheap solutions to take, and which
 * of several multipliers is the price.
 */
public final class Finisher {
  /** What breaking ties may add to the cost, as a share of it and of a typical variable's. */
  private static final double SAME_COST = 1e-8;

  private final DispatchProgram dispatch;
  private final Polisher polisher;

  /**
   * A solution to report.
   *
   * @param point the values preferred, with each balance's multiplier at the cost of one more MWh
   * @param together the same values, with multipliers that prove them optimal all at once
   */
  public record Finished(Point point, Point together) {}

  public Finisher(DispatchProgram dispatch, Polisher polisher) {
    this.dispatch = dispatch;
    this.polisher = polisher;
  }

  /** Finishes the latest solve. Null if no solution as cheap keeps clear of every relaxation. */
  public @Nullable Finished finish(Point latest) {
    Point centre = released(latest);
    OptimalFace face = polisher.method.face(centre);
    LooseMultipliers loose = polisher.method.looseMultipliers(face);
    Point preferred = preferred(centre, face);
    boolean serves =
        preferred.converged()
            && isAsCheap(preferred, latest)
            && !dispatch.usesRelaxation(preferred.values());
    double[] x = (serves ? preferred : latest).values();
    if (dispatch.usesRelaxation(x)) {
      return null;
    }
    int[] rows = dispatch.pricedRows();
    double[] together = loose.highestTogether(rows);
    return new Finished(
        new Point(x, loose.highestApart(rows, together), true), new Point(x, together, true));
  }

  /** Whether a point costs no more than another, but for the solves' noise. */
  public boolean isAsCheap(Point point, Point other) {
    double cost = dispatch.cost(other.values());
    double size = Math.abs(cost) + dispatch.length() * polisher.typicalCost();
    return dispatch.cost(point.values()) <= cost + SAME_COST * size;
  }

  /** Narrowing picks a direction at random where both cost the same, and would hide that tie. */
  private Point released(Point latest) {
    boolean any = false;
    for (TwoWayUnit unit : dispatch.unitsThatAre(TwoWayUnit.class)) {
      any |= unit.release(latest, polisher.noPrice());
    }
    Point again = any ? polisher.solveAgain(latest) : latest;
    return again.converged() ? again : latest;
  }

  /** The point that the parts prefer on a face, or the one given if they have no choice. */
  private Point preferred(Point point, OptimalFace face) {
    return dispatch.program.tentatively(
        () -> {
          Weighing weighing = new Weighing(face);
          dispatch.addPreferences(point, weighing);
          if (!weighing.hasTies) {
            return point;
          }
          face.confine();
          return polisher.solveFinely(point);
        });
  }

  /** Adds preferences to the program's costs. On a face the rest of the cost does not change. */
  private final class Weighing implements Preferences {
    private final OptimalFace face;
    boolean hasTies;

    Weighing(OptimalFace face) {
      this.face = face;
    }

    @Override
    public void avoid(int variable, double weight) {
      discourage(variable, weight);
      hasTies |= face.isFree(variable);
    }

    @Override
    public void discourage(int variable, double weight) {
      dispatch.program.setCost(
          variable, dispatch.program.cost(variable) + polisher.typicalPrice() * weight);
    }

    @Override
    public boolean isNothing(double price) {
      return Math.abs(price) <= polisher.noPrice();
    }
  }
}
