package dev.rampline.evaluation.causes;

import dev.rampline.model.GridConnection;
import dev.rampline.model.Weights;
import java.util.function.DoubleUnaryOperator;

/** Within its limits, only its prices hold back a connection. */
final class ConnectionRestraints implements UnitRestraints<GridConnection> {
  @Override
  public Class<GridConnection> type() {
    return GridConnection.class;
  }

  @Override
  public Restraint fromRising(GridConnection unit, Scene scene) {
    Weights weights = scene.system().objective();
    DoubleUnaryOperator objective =
        mw ->
            weights.cost() * unit.costAt(scene.problem().series(), scene.t(), mw)
                + weights.emission() * unit.emissionPerMwh() * Math.max(0, mw);
    return scene.isDear(unit, scene.slope(objective, scene.mw(unit)))
        ? Restraint.DEAR
        : Restraint.UNKNOWN;
  }
}
