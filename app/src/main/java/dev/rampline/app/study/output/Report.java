package dev.rampline.app.study.output;

import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Where results go: tables to the terminal and to CSV files, charts to SVG files. Not API. */
public final class Report {
  public static final String DEFAULT_FOLDER = "results";

  private static final int LONGEST_NAME = 120;

  private final PrintWriter out;
  private final Path folder;

  /** Makes the folder at once, so that a bad one is found before the work is done. */
  public Report(PrintWriter out, Path folder) {
    this.out = out;
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(folder + ": cannot make this folder for the results");
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException(folder + ": cannot write to this folder");
    }
  }

  /** Any text as a part of a file's name. */
  public static String fileName(String text) {
    String name = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
    return name.substring(0, Math.min(LONGEST_NAME, name.length())).replace(' ', '-');
  }

  /** Prints a paragraph, with every line after the first indented. */
  public void text(String paragraph) {
    Lines.wrapped(paragraph).forEach(out::println);
  }

  /** Prints a table, and writes it. */
  public void table(String name, ResultTable table) {
    print(table);
    file(name, table);
  }

  public void print(ResultTable table) {
    out.println();
    table.print(out);
    out.flush();
  }

  /** Writes a table without printing it. */
  public void file(String name, ResultTable table) {
    write(fileName(name) + ".csv", table.csv());
  }

  public void chart(String name, Chart chart) {
    write(fileName(name) + ".svg", Svg.of(chart));
  }

  public void json(String name, String content) {
    write(fileName(name) + ".json", content);
  }

  public void deleteJson(String name) {
    Path file = folder.resolve(fileName(name) + ".json");
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot delete " + file, e);
    }
  }

  /** A report to the same terminal, whose files go to a folder inside this one's. */
  public Report within(String name) {
    return new Report(out, folder.resolve(fileName(name)));
  }

  private void write(String name, String content) {
    Path file = folder.resolve(name);
    try {
      Files.writeString(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }
}
