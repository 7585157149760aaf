package dev.rampline.app.study.functions;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Data in the layout of the official CEC 2017 files, simple enough to work with by hand. */
public final class InventedCecData {
  private static final int PARTS = 6;
  private static final int LONGEST_SHIFT = 50;

  private InventedCecData() {}

  /** Every coordinate of a part's shift. */
  static int shift(int part) {
    return 10 * part - 20;
  }

  /** Each matrix gives zᵢ = yᵢ₊₁ round a ring, and each shuffle reverses the variables. */
  public static void write(Path folder, int dimension) throws IOException {
    String shifts = join(PARTS, "\n", part -> join(LONGEST_SHIFT, " ", i -> shift(part)));
    String matrices =
        join(
            PARTS * dimension,
            "\n",
            row -> join(dimension, " ", column -> column == (row + 1) % dimension ? 1 : 0));
    String shuffles = join(PARTS * dimension, "\t", i -> dimension - i % dimension);
    for (int function = 1; function <= 30; function++) {
      String ending = function + "_D" + dimension + ".txt";
      Files.writeString(folder.resolve("shift_data_" + function + ".txt"), shifts);
      Files.writeString(folder.resolve("M_" + ending), matrices);
      Files.writeString(folder.resolve("shuffle_data_" + ending), shuffles);
    }
  }

  private static String join(int count, String between, IntFunction<Object> item) {
    return IntStream.range(0, count).mapToObj(item).map(Object::toString).collect(joining(between));
  }
}
