package dev.rampline.dispatch.tree;

import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.numerics.Linearisation;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;

/**
 * A program as it stands, copied into a linear one around a solution of it, and solved with every
 * choice open.
 */
final class LinearCopy {
  final Relaxation relaxation;

  /** Whether the program was linear already. */
  final boolean exact;

  /** The number of variables and rows. */
  final int size;

  /**
   * The copy's least cost, and what the program's cost has beyond the copy's. Not finite if it was
   * not solved.
   */
  final double least;

  final double offset;

  /** What gaps are shares of. */
  final double money;

  LinearCopy(DispatchProgram dispatch, Point around, List<Choice> choices) {
    Program linear = new Program(dispatch.size.mw());
    Linearisation copy = dispatch.linearised(around, linear);
    TradeHull.add(dispatch, copy, linear);
    exact = copy.isExact();
    size = linear.size();
    relaxation =
        new Relaxation(
            linear, choices.stream().map(choice -> choice.renumbered(copy::nodeOf)).toList());
    least = relaxation.solve(null, Double.POSITIVE_INFINITY);
    double[] x = new double[around.values().length];
    Arrays.setAll(x, node -> relaxation.value(copy.nodeOf(node)));
    double cost = dispatch.cost(x);
    offset = cost - least;
    double turnover = 0;
    for (int node = 0; node < size; node++) {
      turnover += Math.abs(linear.weight(node) * linear.cost(node) * relaxation.value(node));
    }
    money = Math.max(Math.abs(cost), TreeTuning.SHARE_OF_TURNOVER * turnover) + Double.MIN_NORMAL;
  }
}
