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
  private final double[] nodeWeight;
  private final int[] node;
  private final double[] sign;
  private final double[] bound;
  private final double[] weight;
  private final double[] inverseWeight;
  private final double[] slack;
  private final double[] inverseSlack;
  private final double[] multiplier;
  private final double[] residual;
  private final double[] aim;
  private final double[] slackStep;
  private final double[] multiplierStep;
  private int count;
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
    weight = new double[2 * nodes];
    inverseWeight = new double[2 * nodes];
    node = new int[2 * nodes];
    sign = new double[2 * nodes];
    bound = new double[2 * nodes];
    slack = new double[2 * nodes];
    inverseSlack = new double[2 * nodes];
    multiplier = new double[2 * nodes];
    residual = new double[2 * nodes];
    aim = new double[2 * nodes];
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
  void add(int at, double direction, double limit, double value, Start start, double pull) {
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
    sign[count] = direction;
    bound[count] = limit;
    slack[count] = s;
    inverseWeight[count] = 1 / weight[count];
    multiplier[count++] = product / s;
  }

  /** Writes each node's net multiplier. */
  void netMultipliers(double[] net) {
    Arrays.fill(net, 0);
    for (int k = 0; k < count; k++) {
      net[node[k]] += sign[k] * multiplier[k];
    }
  }

  /** Takes new node values, and writes each node's stiffness Σ z/s. */
  void update(double[] values, double[] stiffness) {
    Arrays.fill(stiffness, 0);
    for (int k = 0; k < count; k++) {
      residual[k] = sign[k] * (values[node[k]] - bound[k]) - slack[k];
      inverseSlack[k] = 1 / slack[k];
      stiffness[node[k]] += multiplier[k] * inverseSlack[k];
      aim[k] = 0;
    }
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

  /** The mean of s·z after steps of the given lengths. */
  double meanProduct(double primal, double dual) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum +=
          (slack[k] + primal * slackStep[k])
              * (multiplier[k] + dual * multiplierStep[k])
              * inverseWeight[k];
    }
    return count == 0 ? 0 : sum / count;
  }

  /** Aims each s·z at {@code mu}, less a share of the last step's second-order term. */
  void aimAt(double mu, double correction) {
    for (int k = 0; k < count; k++) {
      aim[k] = weight[k] * mu - correction * slackStep[k] * multiplierStep[k];
    }
  }

  /** Writes the net multiplier each node would get from a full step that left its value alone. */
  void forces(double[] force) {
    Arrays.fill(force, 0);
    for (int k = 0; k < count; k++) {
      force[node[k]] += sign[k] * (aim[k] - multiplier[k] * residual[k]) * inverseSlack[k];
    }
  }

  /** Derives the steps of s and z from those of the nodes. */
  void follow(double[] valueStep) {
    double primal = 1e-9;
    double dual = 1e-9;
    for (int k = 0; k < count; k++) {
      double ds = sign[k] * valueStep[node[k]] + residual[k];
      double dz = (aim[k] - multiplier[k] * ds) * inverseSlack[k] - multiplier[k];
      slackStep[k] = ds;
      multiplierStep[k] = dz;
      if (-ds > primal * slack[k]) {
        primal = -ds * inverseSlack[k];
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

  /** Forgets the last step, which a failed solve may have left undefined. */
  void rest() {
    Arrays.fill(slackStep, 0, count, 0);
    Arrays.fill(multiplierStep, 0, count, 0);
  }
}
