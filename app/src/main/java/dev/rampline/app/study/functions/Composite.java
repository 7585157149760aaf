package dev.rampline.app.study.functions;

import static dev.rampline.app.study.functions.Scalable.square;
import static dev.rampline.app.study.functions.Scalable.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * A blend of ten shifted functions, after Liang, Suganthan and Deb (2005). Near its own optimum a
 * part outweighs the others; the first part's optimum has the value 0, the next 100, and so on. The
 * optima are assumed, being drawn from a fixed seed, and the parts are not rotated.
 */
final class Composite implements ToDoubleFunction<double[]> {
  static final double REACH = 5;

  private static final int PARTS = 10;
  private static final double HEIGHT = 2000;
  private static final double BIAS = 100;

  /** A function and λ, by which it is stretched. */
  private record Shape(ToDoubleFunction<double[]> formula, double stretch) {}

  private static final Shape SPHERE = new Shape(Scalable::sphere, 5.0 / 100);
  private static final Shape GRIEWANK = new Shape(Scalable::griewank, 5.0 / 100);
  private static final Shape ACKLEY = new Shape(Scalable::ackley, 5.0 / 32);
  private static final Shape WEIERSTRASS = new Shape(Scalable::weierstrass, 5 / 0.5);

  private final Shape[] shapes = new Shape[PARTS];
  private final double[] spread = new double[PARTS];
  private final double[] valueAtCorner = new double[PARTS];
  private final double[][] optimum = new double[PARTS][];

  /**
   * The shapes share the ten parts equally. If graded, σ and λ grow by tenths from part to part.
   */
  private Composite(List<Shape> kinds, boolean graded, int dimension, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < PARTS; i++) {
      Shape kind = kinds.get(i * kinds.size() / PARTS);
      spread[i] = graded ? (i + 1.0) / PARTS : 1;
      shapes[i] = new Shape(kind.formula(), spread[i] * kind.stretch());
      optimum[i] = random.doubles(dimension, -REACH, REACH).toArray();
      double[] corner = new double[dimension];
      Arrays.fill(corner, REACH / shapes[i].stretch());
      valueAtCorner[i] = kind.formula().applyAsDouble(corner);
    }
  }

  /** CF1 to CF6 of the paper's Table 24. */
  static Composite numbered(int number, int dimension) {
    List<Shape> kinds =
        switch (number) {
          case 1 -> List.of(SPHERE);
          case 2 -> List.of(GRIEWANK);
          case 3 -> List.of(new Shape(Scalable::griewank, 1));
          case 4 ->
              List.of(ACKLEY, new Shape(Scalable::rastrigin, 1), WEIERSTRASS, GRIEWANK, SPHERE);
          default ->
              List.of(new Shape(Scalable::rastrigin, 0.2), WEIERSTRASS, GRIEWANK, ACKLEY, SPHERE);
        };
    return new Composite(kinds, number == 6, dimension, number);
  }

  double[] optimum(int part) {
    return optimum[part].clone();
  }

  @Override
  public double applyAsDouble(double[] x) {
    double[] weights = new double[PARTS];
    Arrays.setAll(weights, i -> closeness(x, i));
    double closest = Arrays.stream(weights).max().orElseThrow();
    double damping = 1 - Math.pow(closest, 10);
    Arrays.setAll(weights, i -> weights[i] == closest ? closest : damping * weights[i]);
    return sum(PARTS, i -> weights[i] * part(x, i)) / sum(PARTS, i -> weights[i]);
  }

  private double closeness(double[] x, int part) {
    double distance = sum(x.length, j -> square(x[j] - optimum[part][j]));
    return Math.exp(-distance / (2 * x.length * square(spread[part])));
  }

  private double part(double[] x, int part) {
    double[] shifted = new double[x.length];
    Arrays.setAll(shifted, j -> (x[j] - optimum[part][j]) / shapes[part].stretch());
    return HEIGHT * shapes[part].formula().applyAsDouble(shifted) / valueAtCorner[part]
        + BIAS * part;
  }
}
