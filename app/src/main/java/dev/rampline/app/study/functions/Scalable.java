package dev.rampline.app.study.functions;

import static java.lang.Math.PI;

import java.util.function.IntToDoubleFunction;

/** Test functions of any dimension. */
final class Scalable {
  private static final int WEIERSTRASS_TERMS = 21;

  private Scalable() {}

  static double sphere(double[] x) {
    return sum(x.length, i -> square(x[i]));
  }

  static double sumAndProduct(double[] x) {
    return sum(x.length, i -> Math.abs(x[i])) + product(x.length, i -> Math.abs(x[i]));
  }

  static double partialSums(double[] x) {
    double partial = 0;
    double total = 0;
    for (double value : x) {
      partial += value;
      total += square(partial);
    }
    return total;
  }

  static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  static double rosenbrock(double[] x) {
    return sum(x.length - 1, i -> 100 * square(x[i + 1] - square(x[i])) + square(x[i] - 1));
  }

  static double shiftedSphere(double[] x) {
    return sum(x.length, i -> square(x[i] + 0.5));
  }

  static double quartic(double[] x) {
    return sum(x.length, i -> (i + 1) * square(square(x[i])));
  }

  static double schwefel(double[] x) {
    return sum(x.length, i -> -x[i] * Math.sin(Math.sqrt(Math.abs(x[i]))));
  }

  static double rastrigin(double[] x) {
    return sum(x.length, i -> square(x[i]) - 10 * Math.cos(2 * PI * x[i]) + 10);
  }

  static double ackley(double[] x) {
    double meanCosine = sum(x.length, i -> Math.cos(2 * PI * x[i])) / x.length;
    double radius = Math.sqrt(sphere(x) / x.length);
    return -20 * Math.exp(-0.2 * radius) - Math.exp(meanCosine) + 20 + Math.E;
  }

  static double griewank(double[] x) {
    return sphere(x) / 4000 - product(x.length, i -> Math.cos(x[i] / Math.sqrt(i + 1))) + 1;
  }

  static double penalised1(double[] x) {
    int last = x.length - 1;
    IntToDoubleFunction offset = i -> (x[i] + 1) / 4;
    IntToDoubleFunction ripple = i -> 10 * square(Math.sin(PI * (1 + offset.applyAsDouble(i))));
    double body =
        ripple.applyAsDouble(0)
            + sum(last, i -> square(offset.applyAsDouble(i)) * (1 + ripple.applyAsDouble(i + 1)))
            + square(offset.applyAsDouble(last));
    return PI / x.length * body + penaltyBeyond(10, x);
  }

  static double penalised2(double[] x) {
    int last = x.length - 1;
    double body =
        square(Math.sin(3 * PI * x[0]))
            + sum(last, i -> square(x[i] - 1) * (1 + square(Math.sin(3 * PI * x[i + 1]))))
            + square(x[last] - 1) * (1 + square(Math.sin(2 * PI * x[last])));
    return 0.1 * body + penaltyBeyond(5, x);
  }

  /** Σᵢ Σₖ 0.5ᵏ·(cos(2π·3ᵏ·(xᵢ + 0.5)) + 1). Each cosine comes from the last, as cos 3θ. */
  static double weierstrass(double[] x) {
    double total = 0;
    for (double value : x) {
      double cosine = Math.cos(2 * PI * (value + 0.5));
      double weight = 1;
      for (int k = 0; k < WEIERSTRASS_TERMS; k++) {
        total += weight * (cosine + 1);
        cosine *= 4 * cosine * cosine - 3;
        weight /= 2;
      }
    }
    return total;
  }

  static double square(double value) {
    return value * value;
  }

  static double sum(int terms, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < terms; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  private static double product(int factors, IntToDoubleFunction factor) {
    double product = 1;
    for (int i = 0; i < factors; i++) {
      product *= factor.applyAsDouble(i);
    }
    return product;
  }

  private static double penaltyBeyond(double edge, double[] x) {
    return sum(x.length, i -> 100 * square(square(Math.max(0, Math.abs(x[i]) - edge))));
  }
}
