package dev.rampline.numerics;

import java.util.Arrays;

/**
 * A simplex basis: its nodes, sparse LU factors of their columns, and the exchanges made since.
 * Callers speak of nodes and rows. Inside, both are numbered by their position in the pivot order.
 */
final class Basis {
  private static final int NONBASIC = -1;

  /** Longer eta files mean fewer factorisations but slower solves. */
  private static final int LEAST_CAPACITY = 64;

  private static final int ROWS_PER_FURTHER_ETA = 16;

  /** The work of factoring, for each row and entry. */
  private static final int FACTOR_WORK = 10;

  /** The basic nodes. */
  final int[] nodeAt;

  private final SparseLines columns;
  private final int[] positionOf;
  private final int[] rowAt;
  private final int[] positionOfRow;
  private final int[] positionOfColumn;
  private final double[] inversePivots;
  private final Triangle lower;
  private final Triangle lowerTransposed;
  private final Triangle upper;
  private final Triangle upperTransposed;
  private final EtaFile etas;
  private final int[] replaced;
  private final OrderedVector vector;
  private long work;

  Basis(ScaledProgram program) {
    int rows = program.rowNodes.length;
    columns = program.columns;
    nodeAt = new int[rows];
    positionOf = new int[program.size];
    rowAt = new int[rows];
    positionOfRow = new int[rows];
    positionOfColumn = new int[rows];
    inversePivots = new double[rows];
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    lower = new Triangle(ones);
    lowerTransposed = new Triangle(ones);
    upper = new Triangle(inversePivots);
    upperTransposed = new Triangle(inversePivots);
    replaced = new int[LEAST_CAPACITY + rows / ROWS_PER_FURTHER_ETA];
    etas = new EtaFile(rows, replaced.length);
    vector = new OrderedVector(rows);
  }

  /** Becomes the basis of the given nodes. If they are singular it returns false and is void. */
  boolean factor(int[] nodes, Elimination elimination) {
    etas.truncate(0);
    lower.columns.truncate(0);
    upperTransposed.columns.truncate(0);
    Arrays.fill(positionOf, NONBASIC);
    elimination.load(columns, nodes);
    for (int at = 0; at < nodeAt.length; at++) {
      if (!elimination.choosePivot()) {
        return false;
      }
      rowAt[at] = elimination.pivotRow;
      positionOfRow[rowAt[at]] = at;
      positionOfColumn[elimination.pivotColumn] = at;
      nodeAt[at] = nodes[elimination.pivotColumn];
      positionOf[nodeAt[at]] = at;
      inversePivots[at] = 1 / elimination.eliminate(lower.columns, upperTransposed.columns);
    }
    lower.columns.renumber(positionOfRow);
    upperTransposed.columns.renumber(positionOfColumn);
    lowerTransposed.columns.transpose(lower.columns);
    upper.columns.transpose(upperTransposed.columns);
    lower.prepare();
    lowerTransposed.prepare();
    upper.prepare();
    upperTransposed.prepare();
    work += (long) FACTOR_WORK * (nodeAt.length + lower.columns.size + upper.columns.size);
    return true;
  }

  boolean contains(int node) {
    return positionOf[node] != NONBASIC;
  }

  /** Adds a multiple of a node's column to the right side of the next {@link #ftran}. */
  void loadColumn(int node, double multiple) {
    for (int k = columns.start[node]; k < columns.start[node + 1]; k++) {
      vector.add(positionOfRow[columns.index[k]], multiple * columns.value[k]);
    }
    work += columns.length(node);
  }

  /** The same for one line of values by row. */
  void loadRows(SparseLines byRow) {
    for (int k = 0; k < byRow.size; k++) {
      vector.add(positionOfRow[byRow.index[k]], byRow.value[k]);
    }
    work += byRow.size;
  }

  /** Solves B·x = the loaded columns. The result is one line, by basic node. */
  void ftran(SparseLines result) {
    work += lower.solveForward(vector) + upper.solveBackward(vector) + etas.ftran(vector);
    vector.drainTo(result, nodeAt);
    work += result.size;
  }

  /** Adds a cost for a basic node to the right side of the next {@link #btran}. */
  void loadCost(int node, double cost) {
    work += etas.load(vector, positionOf[node], cost);
  }

  /** Solves y·B = the loaded costs. The result is one line, by row. */
  void btran(SparseLines result) {
    work += etas.btran(vector);
    work += upperTransposed.solveForward(vector) + lowerTransposed.solveBackward(vector);
    vector.drainTo(result, rowAt);
    work += result.size;
  }

  /** Exchanges two nodes, given the entering one's column as {@link #ftran} solved it. */
  void exchange(int leaving, int entering, SparseLines solvedColumn) {
    int at = positionOf[leaving];
    replaced[etas.count()] = leaving;
    etas.add(at, solvedColumn, positionOf);
    seat(entering, at);
    work += solvedColumn.size;
  }

  /** The number of exchanges since it was factored. */
  int exchanges() {
    return etas.count();
  }

  /** The share of its room for exchanges that is used. At 1 it must be factored again. */
  double fullness() {
    return (double) etas.count() / replaced.length;
  }

  /** Takes back all but the first so many exchanges. */
  void rewind(int exchanges) {
    for (int eta = etas.count() - 1; eta >= exchanges; eta--) {
      seat(replaced[eta], etas.position(eta));
    }
    etas.truncate(exchanges);
  }

  long work() {
    return work;
  }

  private void seat(int node, int at) {
    positionOf[nodeAt[at]] = NONBASIC;
    positionOf[node] = at;
    nodeAt[at] = node;
  }
}
