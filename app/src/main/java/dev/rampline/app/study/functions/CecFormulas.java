package dev.rampline.app.study.functions;

import static dev.rampline.app.study.functions.Scalable.sphere;
import static dev.rampline.app.study.functions.Scalable.square;
import static dev.rampline.app.study.functions.Scalable.sum;
import static java.lang.Math.PI;

/** The basic formulas of CEC 2017 that {@link Scalable} lacks. Each has the least value 0. */
final class CecFormulas {
  /** How much steeper the steepest axis of an ill-conditioned function is than the flattest. */
  private static final double CONDITION = 1e6;

  private static final int KATSUURA_TERMS = 32;
  private static final double SCHWEFEL_EDGE = 500;
  private static final double SCHWEFEL_DEPTH = 418.9828872724338;

  private CecFormulas() {}

  static double bentCigar(double[] z) {
    return square(z[0]) + CONDITION * sum(z.length - 1, i -> square(z[i + 1]));
  }

  static double discus(double[] z) {
    return CONDITION * square(z[0]) + sum(z.length - 1, i -> square(z[i + 1]));
  }

  static double elliptic(double[] z) {
    double growth = Math.pow(CONDITION, 1.0 / (z.length - 1));
    double total = 0;
    for (int i = z.length - 1; i >= 0; i--) {
      total = growth * total + square(z[i]);
    }
    return total;
  }

  static double zakharov(double[] z) {
    double tilt = square(sum(z.length, i -> 0.5 * (i + 1) * z[i]));
    return sphere(z) + tilt + square(tilt);
  }

  static double levy(double[] z) {
    int last = z.length - 1;
    double[] w = new double[z.length];
    for (int i = 0; i <= last; i++) {
      w[i] = 1 + (z[i] - 1) / 4;
    }
    return square(Math.sin(PI * w[0]))
        + sum(last, i -> square(w[i] - 1) * (1 + 10 * square(Math.sin(PI * w[i] + 1))))
        + square(w[last] - 1) * (1 + square(Math.sin(2 * PI * w[last])));
  }

  /** Schwefel's function, folded back at ±500 and with a penalty beyond. */
  static double foldedSchwefel(double[] z) {
    double total = 0;
    for (double value : z) {
      double size = Math.abs(value);
      double folded = size > SCHWEFEL_EDGE ? SCHWEFEL_EDGE - size % SCHWEFEL_EDGE : size;
      double penalty = square(Math.max(0, size - SCHWEFEL_EDGE) / 100) / z.length;
      total += SCHWEFEL_DEPTH - Math.copySign(folded, value) * Math.sin(Math.sqrt(folded));
      total += penalty;
    }
    return total;
  }

  static double katsuura(double[] z) {
    double product = 1;
    for (int i = 0; i < z.length; i++) {
      double roughness = 0;
      double power = 1;
      for (int k = 0; k < KATSUURA_TERMS; k++) {
        power *= 2;
        roughness += Math.abs(power * z[i] - Math.rint(power * z[i])) / power;
      }
      product *= 1 + (i + 1) * roughness;
    }
    return 10 / square(z.length) * (Math.pow(product, 10 / Math.pow(z.length, 1.2)) - 1);
  }

  static double happyCat(double[] z) {
    return Math.pow(Math.abs(sphere(z) - z.length), 0.25) + bowlAtMinusOne(z);
  }

  static double hgBat(double[] z) {
    double ridge = square(sphere(z)) - square(sum(z.length, i -> z[i]));
    return Math.sqrt(Math.abs(ridge)) + bowlAtMinusOne(z);
  }

  /** Griewank's function of Rosenbrock's, for each pair of neighbours round a ring. */
  static double griewankRosenbrock(double[] z) {
    return sum(
        z.length,
        i -> {
          double valley = 100 * square(square(z[i]) - z[(i + 1) % z.length]) + square(z[i] - 1);
          return square(valley) / 4000 - Math.cos(valley) + 1;
        });
  }

  static double schafferF6(double[] z) {
    return sum(
        z.length,
        i -> {
          double r2 = square(z[i]) + square(z[(i + 1) % z.length]);
          return 0.5 + (square(Math.sin(Math.sqrt(r2))) - 0.5) / square(1 + 0.001 * r2);
        });
  }

  static double schafferF7(double[] z) {
    double total = 0;
    for (int i = 1; i < z.length; i++) {
      double r = Math.sqrt(square(z[i - 1]) + square(z[i]));
      total += Math.sqrt(r) * (1 + square(Math.sin(50 * Math.pow(r, 0.2))));
    }
    return square(total / (z.length - 1));
  }

  private static double bowlAtMinusOne(double[] z) {
    return sum(z.length, i -> square(z[i] + 1)) / (2 * z.length);
  }
}
