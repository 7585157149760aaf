package dev.rampline.app.study.functions;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Schaffer's F7 with two slips of the official CEC 2017 program, which published results share. */
final class SchafferF7 implements CecRecipe, CecHybrid.Ingredient {
  /** The rotation is ignored. */
  @Override
  public ToDoubleFunction<double[]> build(CecFiles files, int part) {
    CecFrame frame = files.frame(part);
    return x -> CecFormulas.schafferF7(frame.shifted(x));
  }

  /** It reads as many variables as its group has, but from the start of the whole vector. */
  @Override
  public double ofGroup(double[] shuffled, int from, int to, CecFrame frame) {
    return CecFormulas.schafferF7(Arrays.copyOf(shuffled, to - from));
  }
}
