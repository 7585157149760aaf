package dev.rampline.dispatch.program;

import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.numerics.LooseMultipliers;
import dev.rampline.numerics.OptimalFace;
import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Settles what an optimum leaves open: which of several equally cheap solutions to take, and which
 * of several multipliers is the price.
 */
public final class Finisher {
  /** The share of a typical price that is only a solve's noise. */
  private static final double NO_PRICE = 1e-4;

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
    double noise = NO_PRICE * polisher.typicalPrice();
    dispatch.unitsThatAre(TwoWayUnit.class).forEach(unit -> unit.release(latest, noise));
    OptimalFace face = polisher.method.face(latest);
    LooseMultipliers loose = polisher.method.looseMultipliers(face);
    double[] x = preferred(latest, face);
    if (dispatch.usesRelaxation(x)) {
      return null;
    }
    int[] rows =
        IntStream.concat(
                Arrays.stream(dispatch.grid.balanceRows()),
                Arrays.stream(dispatch.heat.balanceRows()))
            .toArray();
    double[] together = loose.highestTogether(rows);
    return new Finished(
        new Point(x, loose.highestApart(rows, together), true), new Point(x, together, true));
  }

  /** The values that the parts prefer on a face, or the point's own if nothing better is found. */
  private double[] preferred(Point point, OptimalFace face) {
    double highestCost = dispatch.cost(point.values());
    highestCost +=
        SAME_COST * (Math.abs(highestCost) + dispatch.length() * polisher.method.typicalCost());
    Point chosen =
        dispatch.program.tentatively(
            () -> {
              Weighing weighing = new Weighing(face);
              dispatch.addPreferences(point, weighing);
              if (!weighing.hasTies) {
                return point;
              }
              face.confine();
              return polisher.solveFinely(point);
            });
    boolean serves =
        chosen.converged()
            && dispatch.cost(chosen.values()) <= highestCost
            && !dispatch.usesRelaxation(chosen.values());
    return (serves ? chosen : point).values();
  }

  /** Adds preferences to the program's costs. On a face the rest of the cost does not change. */
  private final class Weighing implements Preferences {
    private final OptimalFace face;
    private final double price;
    boolean hasTies;

    Weighing(OptimalFace face) {
      this.face = face;
      price = polisher.typicalPrice();
    }

    @Override
    public void avoid(int variable, double weight) {
      discourage(variable, weight);
      hasTies |= face.isFree(variable);
    }

    @Override
    public void discourage(int variable, double weight) {
      dispatch.program.setCost(variable, dispatch.program.cost(variable) + price * weight);
    }

    @Override
    public boolean isNothing(double other) {
      return Math.abs(other) <= NO_PRICE * price;
    }
  }
}
