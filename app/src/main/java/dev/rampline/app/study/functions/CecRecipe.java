package dev.rampline.app.study.functions;

import java.util.function.ToDoubleFunction;

/** A CEC 2017 function before its data are read. */
interface CecRecipe {
  /**
   * The function, whose least value is 0.
   *
   * @param part which of the files' shifts, rotations and shuffles to use, counted from 0
   */
  ToDoubleFunction<double[]> build(CecFiles files, int part);
}
