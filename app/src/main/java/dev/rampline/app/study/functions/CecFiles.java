package dev.rampline.app.study.functions;

import dev.rampline.model.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The official data files of one CEC 2017 function at one dimension. */
final class CecFiles {
  private final NumberFile shifts;
  private final NumberFile matrices;
  private final Path shuffles;
  private final int dimension;

  CecFiles(Path folder, int function, int dimension) {
    String ending = function + "_D" + dimension + ".txt";
    shifts = NumberFile.read(folder.resolve("shift_data_" + function + ".txt"));
    matrices = NumberFile.read(folder.resolve("M_" + ending));
    shuffles = folder.resolve("shuffle_data_" + ending);
    this.dimension = dimension;
  }

  /** The start of a line of the shifts, and one of the matrices, which lie one below another. */
  CecFrame frame(int part) {
    double[][] rows = new double[dimension][];
    Arrays.setAll(rows, i -> matrices.wholeRow(part * dimension + i, dimension));
    return new CecFrame(shifts.startOfRow(part, dimension), rows);
  }

  /** An order of the variables, counted from 0. The file has all parts' orders on one line. */
  int[] shuffle(int part) {
    int from = part * dimension;
    double[] row = NumberFile.read(shuffles).startOfRow(0, from + dimension);
    double[] order = Arrays.copyOfRange(row, from, row.length);
    double[] sorted = Arrays.stream(order).sorted().toArray();
    if (IntStream.range(0, dimension).anyMatch(i -> sorted[i] != i + 1)) {
      throw new BadInputException(
          "%s: numbers %d to %d must hold each of 1 to %d once"
              .formatted(shuffles, from + 1, row.length, dimension));
    }
    return Arrays.stream(order).mapToInt(place -> (int) place - 1).toArray();
  }
}
