package dev.rampline.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * A smooth program: minimise a cost over bounded variables, subject to bounded rows.
 *
 * <p>Variables and rows are numbered together, as nodes, so one array holds a value for each. A
 * node whose two bounds are equal is a fixed variable or an equation. Once an {@link InteriorPoint}
 * has been made for a program its shape is settled; its bounds and costs may still change.
 */
public final class Program {
  private static final int FIRST_CAPACITY = 256;

  /** Bounds this near each other, as a share of their size and their node's scale, are one. */
  private static final double PINNED = 1e-12;

  /** A bound more than this many scales away says nothing of where its variable will be. */
  static final double NEAR = 4;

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
  final double usualScale;
  private int size;

  public Program() {
    this(1);
  }

  /** A program in which {@code usualScale} serves for any node that has no scale of its own. */
  public Program(double usualScale) {
    this.usualScale = usualScale;
  }

  /** Adds a variable with finite bounds. */
  public int variable(double min, double max) {
    return variable(min, max, max > min ? max - min : usualScale);
  }

  /**
   * Adds a variable whose changes are about {@code scale} in size. A bound may be infinite, or far
   * beyond that scale.
   */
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

  public double cost(int variable) {
    return cost[variable];
  }

  /** Does some work that changes bounds and linear costs, and then puts them back. */
  public <R> R tentatively(Supplier<R> work) {
    double[] keptMin = min.clone();
    double[] keptMax = max.clone();
    double[] keptCost = cost.clone();
    try {
      return work.get();
    } finally {
      min = keptMin;
      max = keptMax;
      cost = keptCost;
    }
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

  /** Each variable midway between its bounds or, if they are far apart, as near 0 as it can be. */
  public double[] centre() {
    double[] values = new double[size];
    for (int node = 0; node < size; node++) {
      boolean narrow = !isRow[node] && max[node] - min[node] <= NEAR * scale[node];
      values[node] =
          narrow ? (min[node] + max[node]) / 2 : Math.max(min[node], Math.min(max[node], 0));
    }
    return values;
  }

  boolean isPinned(int node) {
    double size = scale[node] + Math.min(Math.abs(min[node]), Math.abs(max[node]));
    return max[node] - min[node] <= PINNED * size && size < Double.POSITIVE_INFINITY;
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
