package dev.rampline.dispatch.context;

import dev.rampline.model.Problem;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.numerics.Program;

/**
 * What a unit is formulated in: the program being built, its problem, and the limits' slacks.
 *
 * @param zero a variable fixed at 0, which stands for the power of every unit that is not running
 */
public record ProgramContext(
    Program program,
    Problem problem,
    Premises premises,
    Charges charges,
    Slacks slacks,
    Extent extent,
    int zero) {

  /**
   * Begins a program. With {@code withSlacks}, the limits of reservoirs and stores may give way.
   */
  public static ProgramContext of(
      Problem problem, Premises premises, SystemSize size, boolean withSlacks) {
    Program program = new Program(size.mw());
    return new ProgramContext(
        program,
        problem,
        premises,
        new Charges(problem, premises.budgetPrices()),
        new Slacks(program, withSlacks, problem.system().unservedCost()),
        new Extent(problem, size),
        program.variable(0, 0));
  }

  public Commitments commitments() {
    return premises.commitments();
  }

  /** Adds a variable in MW or MWth, either of whose bounds may stand for "no limit". */
  public int flow(double min, double max) {
    return program.variable(min, max, extent.scaleOf(max - min));
  }
}
