package dev.rampline.app.feed.interpret;

import dev.rampline.app.command.FeedOptions;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A file's text and the flags to read it with. */
final class SampleFile {
  private final Path file;
  private final List<String> notes = new ArrayList<>();

  SampleFile(Path file) {
    this.file = file;
  }

  static SampleFile of(Path folder, String text) {
    return of(folder, text.getBytes(StandardCharsets.UTF_8));
  }

  static SampleFile of(Path folder, byte[] bytes) {
    try {
      return new SampleFile(Files.write(folder.resolve("data.csv"), bytes));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  List<TimeSeries> feeds(@Nullable Quantity kind, String... flags) {
    FeedOptions options = new FeedOptions();
    new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(flags);
    return FeedReader.read(file, options.hints(kind, null), notes::add);
  }

  /** The first hour's start, then each hour's value, with "_" for a gap. */
  String hours(Quantity kind, String... flags) {
    NavigableMap<Instant, Double> means =
        feeds(kind, flags).get(0).averaged(Instant.EPOCH, Duration.ofHours(1));
    StringJoiner text =
        new StringJoiner(" ").add(means.firstKey().toString().replace(":00:00", ""));
    for (Instant hour = means.firstKey();
        !hour.isAfter(means.lastKey());
        hour = hour.plusSeconds(3600)) {
      text.add(means.containsKey(hour) ? Words.amount(means.get(hour)) : "_");
    }
    return text.toString();
  }

  String load(String... flags) {
    return hours(Quantity.LOAD, flags);
  }

  String notes() {
    return String.join("\n", notes);
  }

  /** A header, then a row for each number from {@code first} to {@code last}. */
  static String rows(String header, int first, int last, IntFunction<String> row) {
    return header
        + "\n"
        + IntStream.rangeClosed(first, last).mapToObj(row).collect(Collectors.joining("\n"))
        + "\n";
  }

  /** The numbers from 1 to {@code last}, as {@link #hours} spells them. */
  static String upTo(int last) {
    return IntStream.rangeClosed(1, last)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}
