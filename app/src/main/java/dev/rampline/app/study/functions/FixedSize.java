package dev.rampline.app.study.functions;

import static dev.rampline.app.study.functions.Scalable.square;
import static dev.rampline.app.study.functions.Scalable.sum;
import static java.lang.Math.PI;

/** Test functions of two to six variables. The paper omits their constants; these are standard. */
final class FixedSize {
  private static final double[] KOWALIK_RATE = {
    0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
  };
  private static final double[] KOWALIK_DILUTION = {0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16};

  private static final double[] HARTMANN_DEPTH = {1, 1.2, 3, 3.2};
  private static final double[][] HARTMANN3_STEEPNESS = {
    {3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}
  };
  private static final double[][] HARTMANN3_CENTRE = {
    {0.3689, 0.117, 0.2673},
    {0.4699, 0.4387, 0.747},
    {0.1091, 0.8732, 0.5547},
    {0.03815, 0.5743, 0.8828}
  };
  private static final double[][] HARTMANN6_STEEPNESS = {
    {10, 3, 17, 3.5, 1.7, 8},
    {0.05, 10, 17, 0.1, 8, 14},
    {3, 3.5, 1.7, 10, 17, 8},
    {17, 8, 0.05, 10, 0.1, 14}
  };
  private static final double[][] HARTMANN6_CENTRE = {
    {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
    {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
    {0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.665},
    {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}
  };

  private static final double[] SHEKEL_WIDTH = {0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3, 0.7, 0.5, 0.5};
  private static final double[][] SHEKEL_CENTRE = {
    {4, 4, 4, 4}, {1, 1, 1, 1}, {8, 8, 8, 8}, {6, 6, 6, 6}, {3, 7, 3, 7},
    {2, 9, 2, 9}, {5, 5, 3, 3}, {8, 1, 8, 1}, {6, 2, 6, 2}, {7, 3.6, 7, 3.6}
  };

  private FixedSize() {}

  /** 25 holes, 16 apart on a square grid. */
  static double foxholes(double[] x) {
    double holes =
        sum(
            25,
            j -> {
              int column = j % 5 - 2;
              int row = j / 5 - 2;
              return 1 / (j + 1 + sixth(x[0] - 16 * column) + sixth(x[1] - 16 * row));
            });
    return 1 / (0.002 + holes);
  }

  static double kowalik(double[] x) {
    return sum(
        KOWALIK_RATE.length,
        i -> {
          double b = 1 / KOWALIK_DILUTION[i];
          return square(KOWALIK_RATE[i] - x[0] * b * (b + x[1]) / (b * (b + x[2]) + x[3]));
        });
  }

  static double camel(double[] x) {
    double u = square(x[0]);
    double v = square(x[1]);
    return u * (4 - 2.1 * u + u * u / 3) + x[0] * x[1] + 4 * v * (v - 1);
  }

  static double branin(double[] x) {
    double valley = x[1] - 5.1 * square(x[0] / (2 * PI)) + 5 * x[0] / PI - 6;
    return square(valley) + 10 * (1 - 1 / (8 * PI)) * Math.cos(x[0]) + 10;
  }

  static double goldsteinPrice(double[] x) {
    double s = x[0] + x[1];
    double d = 2 * x[0] - 3 * x[1];
    return (1 + square(s + 1) * (19 - 14 * s + 3 * s * s))
        * (30 + d * d * (18 - 16 * d + 3 * d * d));
  }

  static double hartmann3(double[] x) {
    return hartmann(x, HARTMANN3_STEEPNESS, HARTMANN3_CENTRE);
  }

  static double hartmann6(double[] x) {
    return hartmann(x, HARTMANN6_STEEPNESS, HARTMANN6_CENTRE);
  }

  static double shekel(double[] x, int wells) {
    return -sum(
        wells, i -> 1 / (SHEKEL_WIDTH[i] + sum(x.length, j -> square(x[j] - SHEKEL_CENTRE[i][j]))));
  }

  private static double hartmann(double[] x, double[][] steepness, double[][] centre) {
    return -sum(
        HARTMANN_DEPTH.length,
        i ->
            HARTMANN_DEPTH[i]
                * Math.exp(-sum(x.length, j -> steepness[i][j] * square(x[j] - centre[i][j]))));
  }

  private static double sixth(double value) {
    return square(value * value * value);
  }
}
