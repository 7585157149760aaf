package dev.rampline.app.study.functions;

import static dev.rampline.app.study.functions.Scalable.sphere;
import static dev.rampline.app.study.functions.Scalable.square;
import static dev.rampline.app.study.functions.Scalable.sum;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Lunacek's bi-Rastrigin function: Rastrigin's ripple over the lower of two funnels. */
final class Lunacek implements CecRecipe, CecHybrid.Ingredient {
  private static final double SCALE = 0.2;

  /** μ₀, the centre of the deeper funnel before the function is shifted. */
  private static final double DEEP_CENTRE = 2.5;

  /** Only the ripple is rotated. */
  @Override
  public ToDoubleFunction<double[]> build(CecFiles files, int part) {
    CecFrame frame = files.frame(part);
    return x -> value(frame.shifted(x), frame, frame::rotated);
  }

  @Override
  public double ofGroup(double[] shuffled, int from, int to, CecFrame frame) {
    return value(Arrays.copyOfRange(shuffled, from, to), frame, UnaryOperator.identity());
  }

  private static double value(double[] y, CecFrame frame, UnaryOperator<double[]> rotation) {
    int n = y.length;
    double[] t = new double[n];
    // Mirrored so that the false funnel lies towards the middle of the box.
    Arrays.setAll(t, i -> (frame.origin(i) < 0 ? -SCALE : SCALE) * y[i]);
    double steepness = 1 - 1 / (2 * Math.sqrt(n + 20) - 8.2);
    double gap = DEEP_CENTRE + Math.sqrt((square(DEEP_CENTRE) - 1) / steepness);
    double falseFunnel = n + steepness * sum(n, i -> square(t[i] + gap));
    double[] z = rotation.apply(t);
    return Math.min(sphere(t), falseFunnel) + 10 * sum(n, i -> 1 - Math.cos(2 * Math.PI * z[i]));
  }
}
