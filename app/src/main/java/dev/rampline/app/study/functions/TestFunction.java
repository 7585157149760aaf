package dev.rampline.app.study.functions;

import dev.rampline.heuristics.search.Landscape;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A function over a cube, with its least value.
 *
 * @param noisy whether each evaluation adds a random number from 0 to 1
 */
public record TestFunction(
    String name,
    ToDoubleFunction<double[]> formula,
    int dimension,
    double lower,
    double upper,
    double minimum,
    boolean noisy) {
  private static final int DIMENSION = 30;

  /** F1 to F29, in order. */
  public static List<TestFunction> all() {
    return List.of(
        scalable("sphere", Scalable::sphere, 100),
        scalable("Schwefel 2.22", Scalable::sumAndProduct, 10),
        scalable("Schwefel 1.2", Scalable::partialSums, 100),
        scalable("Schwefel 2.21", Scalable::largest, 100),
        scalable("Rosenbrock", Scalable::rosenbrock, 30),
        scalable("shifted sphere", Scalable::shiftedSphere, 100),
        new TestFunction("noisy quartic", Scalable::quartic, DIMENSION, -1.28, 1.28, 0, true),
        exact("Schwefel 2.26", Scalable::schwefel, DIMENSION, -500, 500, -418.982887 * DIMENSION),
        scalable("Rastrigin", Scalable::rastrigin, 5.12),
        scalable("Ackley", Scalable::ackley, 32),
        scalable("Griewank", Scalable::griewank, 600),
        scalable("penalised 1", Scalable::penalised1, 50),
        scalable("penalised 2", Scalable::penalised2, 50),
        exact("foxholes", FixedSize::foxholes, 2, -65, 65, 0.998004),
        exact("Kowalik", FixedSize::kowalik, 4, -5, 5, 0.0003075),
        exact("six-hump camel", FixedSize::camel, 2, -5, 5, -1.031628),
        exact("Branin", FixedSize::branin, 2, -5, 5, 0.397887),
        exact("Goldstein-Price", FixedSize::goldsteinPrice, 2, -2, 2, 3),
        exact("Hartmann 3", FixedSize::hartmann3, 3, 0, 1, -3.862782),
        exact("Hartmann 6", FixedSize::hartmann6, 6, 0, 1, -3.322368),
        exact("Shekel 5", x -> FixedSize.shekel(x, 5), 4, 0, 10, -10.1532),
        exact("Shekel 7", x -> FixedSize.shekel(x, 7), 4, 0, 10, -10.40294),
        exact("Shekel 10", x -> FixedSize.shekel(x, 10), 4, 0, 10, -10.53641),
        composite(1),
        composite(2),
        composite(3),
        composite(4),
        composite(5),
        composite(6));
  }

  /** The function for one run; the seed sets its noise. */
  public Landscape landscape(long seed) {
    RandomGenerator noise = new SplittableRandom(seed).split();
    return new Landscape() {
      @Override
      public int dimension() {
        return dimension;
      }

      @Override
      public double lower(int coordinate) {
        return lower;
      }

      @Override
      public double upper(int coordinate) {
        return upper;
      }

      @Override
      public double fitness(double[] position) {
        return formula.applyAsDouble(position) + (noisy ? noise.nextDouble() : 0);
      }
    };
  }

  private static TestFunction composite(int number) {
    return scalable("composite " + number, Composite.numbered(number, DIMENSION), Composite.REACH);
  }

  private static TestFunction scalable(String name, ToDoubleFunction<double[]> f, double reach) {
    return exact(name, f, DIMENSION, -reach, reach, 0);
  }

  private static TestFunction exact(
      String name,
      ToDoubleFunction<double[]> formula,
      int dimension,
      double lower,
      double upper,
      double minimum) {
    return new TestFunction(name, formula, dimension, lower, upper, minimum, false);
  }
}
