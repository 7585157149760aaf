package dev.rampline.app.study.functions;

/** The shift o and the matrix M that move a function's optimum and turn its axes. */
final class CecFrame {
  private final double[] origin;

  /** M by columns, in which order the compiler can use vector instructions. */
  private final double[][] columns;

  CecFrame(double[] origin, double[][] rows) {
    this.origin = origin;
    columns = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
  }

  double origin(int coordinate) {
    return origin[coordinate];
  }

  /** x − o. */
  double[] shifted(double[] x) {
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = x[i] - origin[i];
    }
    return y;
  }

  /** M·y. */
  double[] rotated(double[] y) {
    double[] z = new double[y.length];
    for (int j = 0; j < y.length; j++) {
      double[] column = columns[j];
      double factor = y[j];
      for (int i = 0; i < z.length; i++) {
        z[i] += column[i] * factor;
      }
    }
    return z;
  }
}
