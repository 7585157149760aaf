package dev.rampline.app.study.functions;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A CEC 2017 data file: lines of numbers between blanks. Its errors name the file and the line. */
record NumberFile(Path path, List<String> lines) {
  /** The largest official file has 2.5 MB. */
  private static final long MOST_BYTES = 10_000_000;

  static NumberFile read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(path + ": no such file; " + Cec2017.WHERE_TO_GET_DATA);
    }
    try {
      if (Files.size(path) > MOST_BYTES) {
        throw new BadInputException(path + ": too large for a CEC 2017 data file");
      }
      // Every byte is a Latin-1 character, so that damage is reported with its line.
      return new NumberFile(path, Files.readAllLines(path, StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new BadInputException(path + ": cannot read this file");
    }
  }

  /** The numbers of a line, counted from 0, that must have exactly so many. */
  double[] wholeRow(int row, int count) {
    double[] numbers = numbers(row);
    if (numbers.length != count) {
      throw fault(row, "has " + numbers.length + " numbers, not " + count);
    }
    return numbers;
  }

  /** The first numbers of a line, which may have more. */
  double[] startOfRow(int row, int count) {
    double[] numbers = numbers(row);
    if (numbers.length < count) {
      throw fault(row, "has " + numbers.length + " numbers, and needs at least " + count);
    }
    return Arrays.copyOf(numbers, count);
  }

  private double[] numbers(int row) {
    if (row >= lines.size()) {
      throw fault(row, "is missing; the file is cut short");
    }
    return Arrays.stream(lines.get(row).split("\\s+"))
        .filter(word -> !word.isEmpty())
        .mapToDouble(word -> number(row, word))
        .toArray();
  }

  private double number(int row, String word) {
    double value;
    try {
      value = Double.parseDouble(word);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (Math.abs(value) <= Cec2017.REACH) {
      return value;
    }
    throw fault(
        row,
        "has %s, not a number from -%2$d to %2$d".formatted(Words.quoted(word), Cec2017.REACH));
  }

  private BadInputException fault(int row, String what) {
    return new BadInputException(path + ": line " + (row + 1) + " " + what);
  }
}
