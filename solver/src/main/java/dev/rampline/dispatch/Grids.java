package dev.rampline.dispatch;

import dev.rampline.model.Problem;
import dev.rampline.numerics.Program;
import java.util.List;

/** Chooses the formulation of a case's grid. */
final class Grids {
  private Grids() {}

  static Grid of(
      Program program, Problem problem, List<UnitFormulation> powerUnits, Slacks slacks) {
    return problem.system().network() == null
        ? new SingleBus(program, problem, powerUnits)
        : new NetworkGrid(program, problem, powerUnits, slacks);
  }
}
