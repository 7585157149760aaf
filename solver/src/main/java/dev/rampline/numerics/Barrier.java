package dev.rampline.numerics;

import java.util.Arrays;

/**
 * A program's finite bounds, each with a slack s and a multiplier z that the method keeps positive.
 *
 * <p>A bound reads sign·(value − bound) = s. The equation need not hold at the start, so a solve
 * can begin on or beyond a bound. Each s·z is steered in proportion to its node's weight, so a node
 * of little weight is solved as finely as any. A far bound weighs more, so that it pushes back as a
 * near one would; otherwise a variable whose value does not matter would drift half way to it.
 */
final class Barrier {
  /** By node, Σ sign·z and Σ z/s as of the last {@link #update}. */
  final double[] net;

  final double[] stiffness;

  /** By node, the net multiplier after a full step to the current aim that left its value alone. */
  final double[] force;

  private final double[] nodeWeight;
  private final int[] node;
  private final byte[] sign;
  private final double[] bound;
  private final double[] weight;
  private final double[] slack;
  private final double[] multiplier;
  private final double[] residual;
  private final double[] slackStep;
  private final double[] multiplierStep;
  private int count;
  private double meanProduct;

  /** Each s·z is aimed at weight · aim, less this share of the last step's second-order term. */
  private double correction;

  private double aim;
  private double primalRoom;
  private double dualRoom;

  /**
   * How one node's bounds begin.
   *
   * @param margin the least slack, unless the node presses on the bound
   * @param near the distance beyond which a bound is far
   */
  record Start(double mu, double margin, double near) {}

  Barrier(int nodes, double[] nodeWeight) {
    this.nodeWeight = nodeWeight;
    net = new double[nodes];
    stiffness = new double[nodes];
    force = new double[nodes];
    weight = new double[2 * nodes];
    node = new int[2 * nodes];
    sign = new byte[2 * nodes];
    bound = new double[2 * nodes];
    slack = new double[2 * nodes];
    multiplier = new double[2 * nodes];
    residual = new double[2 * nodes];
    slackStep = new double[2 * nodes];
    multiplierStep = new double[2 * nodes];
  }

  void clear() {
    count = 0;
  }

  /**
   * Adds a bound with s·z near its share of the start's μ.
   *
   * @param pull the node's estimated multiplier: positive towards a lower bound
   */
  void add(int at, int direction, double limit, double value, Start start, double pull) {
    if (Double.isInfinite(limit)) {
      return;
    }
    double distance = direction * (value - limit);
    double margin = start.margin();
    weight[count] = nodeWeight[at] * Math.max(1, distance / start.near());
    double product = weight[count] * start.mu();
    double s = Math.max(Math.abs(distance), margin);
    if (Math.abs(distance) < margin && direction * pull * s > product) {
      s = Math.max(Math.abs(distance), product / (direction * pull));
    }
    node[count] = at;
    sign[count] = (byte) direction;
    bound[count] = limit;
    slack[count] = s;
    slackStep[count] = 0;
    multiplierStep[count] = 0;
    multiplier[count++] = product / s;
  }

  /** Takes new node values, and aims each s·z at 0. One pass does all, as memory is what costs. */
  void update(double[] values) {
    aim = 0;
    correction = 0;
    Arrays.fill(net, 0);
    Arrays.fill(stiffness, 0);
    Arrays.fill(force, 0);
    double sum = 0;
    for (int k = 0; k < count; k++) {
      int at = node[k];
      double side = sign[k];
      double stiff = multiplier[k] / slack[k];
      residual[k] = side * (values[at] - bound[k]) - slack[k];
      net[at] += side * multiplier[k];
      stiffness[at] += stiff;
      force[at] -= side * stiff * residual[k];
      sum += slack[k] * multiplier[k] / weight[k];
    }
    meanProduct = count == 0 ? 0 : sum / count;
  }

  /** Whether each bound's equation holds to what its node is allowed, rounding apart. */
  boolean holdsTo(double[] allowed) {
    for (int k = 0; k < count; k++) {
      if (!(Math.abs(residual[k]) <= allowed[node[k]] + InteriorPoint.ROUNDING * slack[k])) {
        return false;
      }
    }
    return true;
  }

  /** The mean of s·z. */
  double meanProduct() {
    return meanProduct;
  }

  /** The same after steps of the given lengths. */
  double meanProductAfter(double primal, double dual) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum +=
          (slack[k] + primal * slackStep[k])
              * (multiplier[k] + dual * multiplierStep[k])
              / weight[k];
    }
    return count == 0 ? 0 : sum / count;
  }

  /** Once after an update, aims each s·z at μ less a share of the last step's second-order term. */
  void aimAt(double mu, double share) {
    aim = mu;
    correction = share;
    for (int k = 0; k < count; k++) {
      force[node[k]] += sign[k] * aimOf(k) / slack[k];
    }
  }

  private double aimOf(int k) {
    return weight[k] * aim - correction * slackStep[k] * multiplierStep[k];
  }

  /** Derives the steps of s and z from those of the nodes. */
  void follow(double[] valueStep) {
    double primal = 1e-9;
    double dual = 1e-9;
    for (int k = 0; k < count; k++) {
      double ds = sign[k] * valueStep[node[k]] + residual[k];
      double dz = (aimOf(k) - multiplier[k] * ds) / slack[k] - multiplier[k];
      slackStep[k] = ds;
      multiplierStep[k] = dz;
      if (-ds > primal * slack[k]) {
        primal = -ds / slack[k];
      }
      if (-dz > dual * multiplier[k]) {
        dual = -dz / multiplier[k];
      }
    }
    primalRoom = 1 / primal;
    dualRoom = 1 / dual;
  }

  /** The longest primal step, at most 1, that goes {@code share} of the way to a zero slack. */
  double primalStep(double share) {
    return Math.min(1, share * primalRoom);
  }

  double dualStep(double share) {
    return Math.min(1, share * dualRoom);
  }

  void advance(double primal, double dual) {
    for (int k = 0; k < count; k++) {
      slack[k] += primal * slackStep[k];
      multiplier[k] += dual * multiplierStep[k];
    }
  }
}
