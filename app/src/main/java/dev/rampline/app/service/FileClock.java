package dev.rampline.app.service;

import dev.rampline.app.kafka.Failures;
import dev.rampline.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.format.DateTimeParseException;
import org.slf4j.LoggerFactory;

/** A clock that stands at the instant written in a file, so that a test can drive a process. */
public final class FileClock implements InstantSource {
  private static final Duration REREAD = Duration.ofMillis(5);

  private final Path file;
  private Instant last;
  private long readNanos = System.nanoTime();

  /** The file holds a time such as {@code 2026-06-03T11:55:00Z}. */
  public FileClock(Path file) {
    this.file = file;
    try {
      last = read(file);
    } catch (IOException error) {
      throw new BadInputException(Failures.describe(error)).within("--clock-file");
    } catch (DateTimeParseException error) {
      throw new BadInputException(file + " must hold a time such as 2026-06-03T11:55:00Z")
          .within("--clock-file");
    }
    LoggerFactory.getLogger(FileClock.class)
        .warn(
            "THE CLOCK IS NOT REAL: gates close by the time in {}. This is for tests only.", file);
  }

  @Override
  public synchronized Instant instant() {
    if (System.nanoTime() - readNanos >= REREAD.toNanos()) {
      readNanos = System.nanoTime();
      try {
        last = read(file);
      } catch (IOException | DateTimeParseException beingWritten) {
        // The last time stands.
      }
    }
    return last;
  }

  private static Instant read(Path file) throws IOException {
    return Instant.parse(Files.readString(file).strip());
  }
}
