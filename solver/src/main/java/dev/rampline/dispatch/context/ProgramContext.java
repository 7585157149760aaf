package dev.rampline.dispatch.context;

import dev.rampline.model.Problem;
import dev.rampline.numerics.Program;

/** What a unit is formulated in: the program being built, its problem, and the limits' slacks. */
public record ProgramContext(Program program, Problem problem, Slacks slacks, Extent extent) {
  /** Adds a variable in MW or MWth, either of whose bounds may stand for "no limit". */
  public int flow(double min, double max) {
    return program.variable(min, max, extent.scaleOf(max - min));
  }
}
