package dev.rampline.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The nodes of a program that are in play, as a program of their own: pinned variables become
 * constants, and rows without bounds are dropped.
 */
final class Subprogram {
  /** With more in play, ordering a new Newton system costs about what its smaller steps save. */
  private static final double MOST_SHARE = 0.25;

  /** A smaller program is solved quickly as it is. */
  private static final int LEAST_NODES = 2000;

  final Program part;

  private final Program whole;

  /** By node of the part, that of the whole; and the reverse, or −1. */
  private final int[] nodes;

  private final int[] place;

  /** By node of the part, what pinned variables add to a row. */
  private final double[] constant;

  private final double[] wholeX;
  private final double[] wholeY;
  private final Derivatives ofTerms;

  /** The values and multipliers go by node of the whole, and give those that are out of play. */
  Subprogram(Program whole, double[] inPlay, double[] x, double[] y) {
    this.whole = whole;
    wholeX = x.clone();
    wholeY = y.clone();
    ofTerms = new Derivatives(whole, new Entries());
    nodes = IntStream.range(0, inPlay.length).filter(node -> inPlay[node] != 0).toArray();
    place = new int[inPlay.length];
    Arrays.fill(place, -1);
    constant = new double[nodes.length];
    part = new Program(whole.usualScale);
    for (int node : nodes) {
      place[node] = copy(node);
    }
    copyEntries();
    part.add(this::addTerms);
  }

  /** Whether so little is in play that it is quicker to solve apart. */
  static boolean pays(double[] inPlay) {
    int count = 0;
    for (double playing : inPlay) {
      count += playing == 0 ? 0 : 1;
    }
    return inPlay.length >= LEAST_NODES && count <= MOST_SHARE * inPlay.length;
  }

  private int copy(int node) {
    int copy =
        whole.isRow[node]
            ? part.row(whole.min[node], whole.max[node])
            : part.variable(whole.min[node], whole.max[node], whole.scale[node]);
    part.setCost(copy, whole.cost[node]);
    part.weigh(whole.weight[node], copy);
    part.deferred.set(copy, whole.deferred.get(node));
    return copy;
  }

  private void copyEntries() {
    Entries linear = whole.coefficients;
    for (int k = 0; k < linear.size; k++) {
      if (place[linear.row[k]] >= 0 && place[linear.column[k]] < 0) {
        constant[place[linear.row[k]]] += linear.value[k] * wholeX[linear.column[k]];
      }
    }
    copyInPlay(linear, part.coefficients);
    copyInPlay(whole.pairs, part.pairs);
  }

  private void copyInPlay(Entries from, Entries to) {
    for (int k = 0; k < from.size; k++) {
      if (place[from.row[k]] >= 0 && place[from.column[k]] >= 0) {
        to.add(place[from.row[k]], place[from.column[k]], from.value[k]);
      }
    }
  }

  /** Terms know only the whole program's nodes, so they are evaluated there. */
  private void addTerms(Derivatives out, double[] x, double[] y) {
    for (int k = 0; k < nodes.length; k++) {
      wholeX[nodes[k]] = x[k];
      wholeY[nodes[k]] = y[k];
      ofTerms.byNode[nodes[k]] = constant[k];
    }
    ofTerms.addTerms(wholeX, wholeY);
    for (int k = 0; k < nodes.length; k++) {
      out.byNode[k] += ofTerms.byNode[nodes[k]];
    }
    copyInPlay(ofTerms.jacobian, out.jacobian);
    copyInPlay(ofTerms.hessian, out.hessian);
  }

  /** The part's share of an array that goes by node of the whole. */
  double[] select(double[] byNode) {
    return Arrays.stream(nodes).mapToDouble(node -> byNode[node]).toArray();
  }

  /** A point of the part as one of the whole, whose derivatives give the dropped rows' values. */
  Point expand(Point point, Derivatives derivatives) {
    for (int k = 0; k < nodes.length; k++) {
      wholeX[nodes[k]] = point.values()[k];
      wholeY[nodes[k]] = point.multipliers()[k];
    }
    derivatives.evaluate(wholeX, wholeY);
    for (int node = 0; node < place.length; node++) {
      wholeX[node] = whole.isRow[node] ? derivatives.byNode[node] : wholeX[node];
    }
    return new Point(wholeX, wholeY, point.converged());
  }
}
