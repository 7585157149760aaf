package dev.rampline.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A smooth program: minimise a cost over bounded variables, subject to bounded rows.
 *
 * <p>Variables and rows are numbered together, as nodes, so one array holds a value for each. A
 * node whose two bounds are equal is a fixed variable or an equation. Once an {@link InteriorPoint}
 * has been made for a program its shape is settled; its bounds and costs may still change.
 */
public final class Program {
  private static final int FIRST_CAPACITY = 256;

  final Entries coefficients = new Entries();
  final Entries pairs = new Entries();
  final BitSet deferred = new BitSet();
  final List<Term> terms = new ArrayList<>();
  double[] min = new double[FIRST_CAPACITY];
  double[] max = new double[FIRST_CAPACITY];
  double[] cost = new double[FIRST_CAPACITY];
  double[] scale = new double[FIRST_CAPACITY];
  double[] weight = new double[FIRST_CAPACITY];
  boolean[] isRow = new boolean[FIRST_CAPACITY];
  private int size;

  /** Adds a variable with finite bounds. */
  public int variable(double min, double max) {
    return variable(min, max, max > min ? max - min : 1);
  }

  /** Adds a variable whose changes are about {@code scale} in size. A bound may be infinite. */
  public int variable(double min, double max, double scale) {
    int node = addNode(min, max);
    this.scale[node] = scale;
    return node;
  }

  /** Adds a row, whose value is the sum of its coefficients and of what terms add to it. */
  public int row(double min, double max) {
    int node = addNode(min, max);
    isRow[node] = true;
    return node;
  }

  /** Adds {@code value · variable} to a row. */
  public void coefficient(int row, int variable, double value) {
    coefficients.add(row, variable, value);
  }

  /**
   * Declares that a row mainly determines a variable, as a bus's balance does its angle. The two
   * are then eliminated together, which is stable where either alone would be a poor pivot. A node
   * may be in one pair.
   */
  public void pair(int row, int variable) {
    pairs.add(row, variable, 0);
  }

  /**
   * Has a node eliminated after all that are not deferred. That suits the few nodes which join
   * large blocks, where minimum degree would take them first and weld the blocks together.
   */
  public void defer(int node) {
    deferred.set(node);
  }

  /**
   * Makes nodes count for a share of what the others do. A variable's cost is multiplied by its
   * weight, and a row's multiplier is given per unit of its weight, so costs, terms and multipliers
   * keep their usual sizes however small the share is.
   */
  public void weigh(double share, int... nodes) {
    for (int node : nodes) {
      weight[node] = share;
    }
  }

  public double weight(int node) {
    return weight[node];
  }

  public void add(Term term) {
    terms.add(term);
  }

  /** Sets the linear cost of a variable. */
  public void setCost(int variable, double value) {
    cost[variable] = value;
  }

  public void setBounds(int node, double min, double max) {
    this.min[node] = min;
    this.max[node] = max;
  }

  public double min(int node) {
    return min[node];
  }

  public double max(int node) {
    return max[node];
  }

  public double scale(int variable) {
    return scale[variable];
  }

  /** The linear part of the cost at the given values. */
  public double linearCost(double[] x) {
    double sum = 0;
    for (int node = 0; node < size; node++) {
      sum += weight[node] * cost[node] * x[node];
    }
    return sum;
  }

  /** The number of nodes. */
  public int size() {
    return size;
  }

  /** Each variable midway between its bounds, or as near 0 as it can be if one is infinite. */
  public double[] centre() {
    double[] values = new double[size];
    for (int node = 0; node < size; node++) {
      double middle = (min[node] + max[node]) / 2;
      values[node] = Double.isFinite(middle) ? middle : Math.max(min[node], Math.min(max[node], 0));
    }
    return values;
  }

  boolean isPinned(int node) {
    return max[node] - min[node] < 1e-9;
  }

  private int addNode(double low, double high) {
    if (size == min.length) {
      min = Arrays.copyOf(min, 2 * size);
      max = Arrays.copyOf(max, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
      scale = Arrays.copyOf(scale, 2 * size);
      weight = Arrays.copyOf(weight, 2 * size);
      isRow = Arrays.copyOf(isRow, 2 * size);
    }
    setBounds(size, low, high);
    weight[size] = 1;
    return size++;
  }
}
