package dev.rampline.app.study.functions;

import static dev.rampline.app.study.functions.Scalable.sphere;
import static dev.rampline.app.study.functions.Scalable.square;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A weighted mean of functions, each of which prevails near its own optimum. The first one's
 * optimum has the value 0, the next 100, and so on.
 */
record CecComposition(List<Basin> basins) implements CecRecipe {
  private static final double BIAS = 100;

  /** Stands for the infinite weight at a basin's very centre. */
  private static final double WEIGHT_AT_CENTRE = 1e99;

  /**
   * One of the functions.
   *
   * @param width σ, how far its weight reaches
   * @param height λ, which multiplies its value
   */
  record Basin(CecRecipe recipe, double width, double height) {}

  private record Placed(Basin basin, CecFrame frame, ToDoubleFunction<double[]> function) {
    /** exp(−d² / (2·D·σ²)) / d, at a distance d from the centre. Positive within the box. */
    double weight(double[] x) {
      double d2 = sphere(frame.shifted(x));
      double fading = Math.exp(-d2 / (2 * x.length * square(basin.width())));
      return d2 == 0 ? WEIGHT_AT_CENTRE : fading / Math.sqrt(d2);
    }
  }

  @Override
  public ToDoubleFunction<double[]> build(CecFiles files, int part) {
    List<Placed> placed =
        IntStream.range(0, basins.size())
            .mapToObj(i -> place(files, part + i, basins.get(i)))
            .toList();
    return x -> {
      double weights = 0;
      double total = 0;
      for (int i = 0; i < placed.size(); i++) {
        Placed one = placed.get(i);
        double weight = one.weight(x);
        weights += weight;
        total += weight * (one.basin().height() * one.function().applyAsDouble(x) + BIAS * i);
      }
      return total / weights;
    };
  }

  private static Placed place(CecFiles files, int part, Basin basin) {
    return new Placed(basin, files.frame(part), basin.recipe().build(files, part));
  }
}
