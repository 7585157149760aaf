package dev.rampline.app.study.functions;

import dev.rampline.model.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The CEC 2017 suite of Awad, Ali, Suganthan, Liang and Qu (2016). Where their program departs from
 * their report this follows the program, which is what papers run. The functions give errors: the
 * official values less 100 times the function's number. Not API.
 */
public final class Cec2017 {
  /** The files state no licence, so they are not shipped. */
  public static final String WHERE_TO_GET_DATA =
      "--data needs the folder input_data of CEC17_fast_pow-C++.zip,"
          + " from https://github.com/P-N-Suganthan/CEC2017-BoundContrained";

  /** Every variable lies between minus and plus this. */
  static final int REACH = 100;

  private static final int LAST = 30;
  private static final int WITHDRAWN = 2;

  private Cec2017() {}

  /**
   * F1 and F3 to F30, in order and named so.
   *
   * @throws BadInputException if a data file is missing or damaged
   */
  public static List<TestFunction> read(Path folder, int dimension) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": no such folder; " + WHERE_TO_GET_DATA);
    }
    return IntStream.rangeClosed(1, LAST)
        .filter(number -> number != WITHDRAWN)
        .mapToObj(number -> read(folder, number, dimension))
        .toList();
  }

  private static TestFunction read(Path folder, int number, int dimension) {
    ToDoubleFunction<double[]> error =
        CecRecipes.recipe(number).build(new CecFiles(folder, number, dimension), 0);
    return new TestFunction("F" + number, error, dimension, -REACH, REACH, 0, false);
  }
}
