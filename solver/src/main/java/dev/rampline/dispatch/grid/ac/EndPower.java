package dev.rampline.dispatch.grid.ac;

import dev.rampline.evaluation.ac.BranchEnd;

/**
 * The power into one end of a branch, per unit, with its derivatives by the voltage a at this end,
 * the voltage b at the other and the angle δ by which this end leads:
 *
 * <pre>
 * P =  ownG·a² + a·b·C,  C = mutualG·cos δ + mutualB·sin δ,  C′ = −S
 * Q = −ownB·a² + a·b·S,  S = mutualG·sin δ − mutualB·cos δ,  S′ = C
 * </pre>
 */
record EndPower(BranchEnd end, double a, double b, double c, double s) {
  /** First derivatives by a, b and δ. */
  record Slope(double a, double b, double angle) {}

  /** Second derivatives by a, b and δ. */
  record Curvature(
      double aa, double ab, double bb, double aAngle, double bAngle, double angleAngle) {}

  static EndPower at(BranchEnd end, double a, double b, double cos, double sin) {
    return new EndPower(
        end,
        a,
        b,
        end.mutualG() * cos + end.mutualB() * sin,
        end.mutualG() * sin - end.mutualB() * cos);
  }

  double p() {
    return a * (end.ownG() * a + b * c);
  }

  double q() {
    return a * (b * s - end.ownB() * a);
  }

  /** The slope of wP·P + wQ·Q. */
  Slope slope(double wP, double wQ) {
    double own = wP * end.ownG() - wQ * end.ownB();
    double mutual = wP * c + wQ * s;
    return new Slope(2 * own * a + b * mutual, a * mutual, a * b * (wQ * c - wP * s));
  }

  /** The curvature of wP·P + wQ·Q + wS·(P² + Q²)/2. */
  Curvature curvature(double wP, double wQ, double wS) {
    double onP = wP + wS * p();
    double onQ = wQ + wS * q();
    double mutual = onP * c + onQ * s;
    double turned = onQ * c - onP * s;
    Slope p = slope(1, 0);
    Slope q = slope(0, 1);
    return new Curvature(
        wS * (p.a * p.a + q.a * q.a) + 2 * (onP * end.ownG() - onQ * end.ownB()),
        wS * (p.a * p.b + q.a * q.b) + mutual,
        wS * (p.b * p.b + q.b * q.b),
        wS * (p.a * p.angle + q.a * q.angle) + b * turned,
        wS * (p.b * p.angle + q.b * q.angle) + a * turned,
        wS * (p.angle * p.angle + q.angle * q.angle) - a * b * mutual);
  }
}
