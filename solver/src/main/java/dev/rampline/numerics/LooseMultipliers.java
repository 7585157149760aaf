package dev.rampline.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the highest multipliers that prove a solution optimal. Where a solution sits exactly on a
 * limit a row has a whole range of them, and only the highest is what raising the row would cost.
 *
 * <p>The multipliers that can change are few. A small linear program over those changes keeps each
 * free variable's reduced cost at 0, and every other one on its side of 0.
 */
public final class LooseMultipliers {
  private static final Settings SETTINGS = new Settings(0.3, 1e-11, 1e-9, 80);

  /** The changes reach at most this multiple of the steepest slope. */
  private static final double REACH = 1e3;

  /** Caps the nodes of all solves for single rows. The rows left over keep their joint value. */
  private static final int MOST_NODES_SOLVED = 200_000;

  private final OptimalFace face;
  private final Program changes = new Program();

  /** By node of the solved program: a row's variable in {@link #changes}, or a variable's row. */
  private final int[] counterpart;

  /** By node of {@link #changes}, one that it is connected to: a union-find forest. */
  private final int[] parent;

  private final InteriorPoint method;

  LooseMultipliers(OptimalFace face, BitSet loose, BooleanSupplier interrupted) {
    this.face = face;
    counterpart = new int[face.force.length];
    Arrays.fill(counterpart, -1);
    double reach = REACH * steepestSlope();
    loose.stream().forEach(row -> counterpart[row] = addChange(row, reach));
    Entries jacobian = face.derivatives.jacobian;
    for (int k = 0; k < jacobian.size; k++) {
      int row = jacobian.row[k];
      int variable = jacobian.column[k];
      if (loose.get(row) && jacobian.value[k] != 0 && !face.program.isPinned(variable)) {
        counterpart[variable] =
            counterpart[variable] < 0 ? addCondition(variable) : counterpart[variable];
        changes.coefficient(
            counterpart[variable],
            counterpart[row],
            jacobian.value[k] * face.scales.of[variable] / face.scales.of[row]);
      }
    }
    parent = IntStream.range(0, changes.size()).toArray();
    for (int k = 0; k < changes.coefficients.size; k++) {
      parent[root(changes.coefficients.row[k])] = root(changes.coefficients.column[k]);
    }
    method = new InteriorPoint(changes, interrupted);
  }

  private double steepestSlope() {
    return IntStream.range(0, counterpart.length)
        .mapToDouble(node -> Math.abs(scaledForce(node)))
        .reduce(1, Math::max);
  }

  private double scaledForce(int node) {
    return face.force[node] * face.scales.of[node] / face.scales.cost();
  }

  /** An inequality's multiplier must keep its sign. */
  private int addChange(int row, double reach) {
    double toZero = -scaledForce(row);
    return changes.variable(
        face.side[row] > 0 ? Math.min(0, toZero) : -reach,
        face.side[row] < 0 ? Math.max(0, toZero) : reach,
        Math.max(1, Math.abs(toZero)));
  }

  /** The row is the fall of a variable's reduced cost. */
  private int addCondition(int variable) {
    double reducedCost = scaledForce(variable);
    if (face.side[variable] > 0) {
      return changes.row(Double.NEGATIVE_INFINITY, Math.max(0, reducedCost));
    }
    if (face.side[variable] < 0) {
      return changes.row(Math.min(0, reducedCost), Double.POSITIVE_INFINITY);
    }
    return changes.row(0, 0);
  }

  private int root(int node) {
    int root = node;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /** By node, multipliers that prove the optimum together, with the highest sum over some rows. */
  public double[] highestTogether(int[] rows) {
    double[] y = face.point.multipliers().clone();
    int[] raised = looseAmong(rows);
    raise(
        raised, IntStream.range(0, y.length).filter(node -> face.program.isRow[node]).toArray(), y);
    return y;
  }

  /**
   * The multipliers of {@link #highestTogether}, with each of the rows at its own highest. They
   * differ where one can rise only if another falls, as on the two sides of a ramp limit.
   */
  public double[] highestApart(int[] rows, double[] together) {
    double[] y = together.clone();
    Collection<List<Integer>> groups =
        Arrays.stream(looseAmong(rows))
            .boxed()
            .collect(Collectors.groupingBy(row -> root(counterpart[row])))
            .values();
    // Groups that share no condition do not disturb each other, so one solve serves a row of each.
    for (int round = 0; (long) round * changes.size() <= MOST_NODES_SOLVED; round++) {
      int place = round;
      int[] raised =
          groups.stream()
              .filter(group -> group.size() > Math.max(1, place))
              .mapToInt(group -> group.get(place))
              .toArray();
      if (raised.length == 0) {
        break;
      }
      raise(raised, raised, y);
    }
    return y;
  }

  private int[] looseAmong(int[] rows) {
    return Arrays.stream(rows).filter(row -> counterpart[row] >= 0).toArray();
  }

  /** Raises some rows' multipliers as far as they go, and writes those of the wanted rows. */
  private void raise(int[] raised, int[] wanted, double[] y) {
    if (raised.length == 0) {
      return;
    }
    Arrays.stream(raised).forEach(row -> changes.setCost(counterpart[row], -1));
    double[] none = new double[changes.size()];
    Point highest = method.solve(none, none, SETTINGS);
    Arrays.stream(raised).forEach(row -> changes.setCost(counterpart[row], 0));
    for (int row : highest.converged() ? looseAmong(wanted) : new int[0]) {
      double change = highest.values()[counterpart[row]] * face.scales.cost() / face.scales.of[row];
      y[row] = (face.force[row] + change) / face.program.weight[row];
    }
  }
}
