package dev.rampline.app.study.functions;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A sum of basic functions, each of its own group of the rotated and shuffled variables. */
record CecHybrid(List<Group> groups) implements CecRecipe {
  /** A basic function as a hybrid uses it. */
  interface Ingredient {
    /** Its value on the variables from one index up to, but without, another. */
    double ofGroup(double[] shuffled, int from, int to, CecFrame frame);
  }

  /** A basic function and its share of the variables, which is rounded up. */
  record Group(Ingredient ingredient, int percent) {}

  @Override
  public ToDoubleFunction<double[]> build(CecFiles files, int part) {
    CecFrame frame = files.frame(part);
    int[] order = files.shuffle(part);
    return x -> {
      double[] z = frame.rotated(frame.shifted(x));
      double[] shuffled = new double[z.length];
      Arrays.setAll(shuffled, i -> z[order[i]]);
      double total = 0;
      int from = 0;
      for (Group group : groups) {
        int to = Math.min(z.length, from + (int) Math.ceil(group.percent() * z.length / 100.0));
        total += group.ingredient().ofGroup(shuffled, from, to, frame);
        from = to;
      }
      return total;
    };
  }
}
