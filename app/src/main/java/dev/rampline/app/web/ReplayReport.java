package dev.rampline.app.web;

import dev.rampline.app.replay.ReplayResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A replay's charts and totals, as one HTML file that needs nothing else. */
public final class ReplayReport {
  private ReplayReport() {}

  /** The result must have kept its details. */
  public static void write(ReplayResult result, Path file) {
    try {
      Files.writeString(file, Page.of("report", ReportView.of(result)).html());
    } catch (IOException error) {
      throw new UncheckedIOException("cannot write " + file + ": " + error, error);
    }
  }
}
