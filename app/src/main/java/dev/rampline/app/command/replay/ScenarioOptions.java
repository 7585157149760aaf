package dev.rampline.app.command.replay;

import dev.rampline.app.command.FeedOptions;
import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.replay.DataFile;
import dev.rampline.app.replay.Scenario;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what a replay simulates. */
final class ScenarioOptions {
  private static final int MOST_DAYS = 36_600;
  private static final String FILE = "[KIND[/UNIT]=]FILE[#COLUMN]";

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Repeat or cut the series to N times 24 hours.")
  private @Nullable Integer days;

  @Option(
      names = "--forecast-error",
      paramLabel = "PERCENT",
      description =
          "Simulate errors in load, wind, sun and generation, of this deviation a day ahead.")
  private @Nullable Double errorPercent;

  @Option(
      names = "--horizon",
      paramLabel = "HOURS",
      description = "How far each schedule looks ahead. Default: 24.")
  private double horizonHours = 24;

  @Option(
      names = "--series",
      paramLabel = "FILE",
      description = "A file in place of the case's series, as " + FILE + ". Repeat for more.")
  private List<String> series = new ArrayList<>();

  @Option(
      names = "--actuals",
      paramLabel = "FILE",
      description =
          "What really happened, named as for --series. Intervals it lacks keep their forecast.")
  private List<String> actuals = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "What the files hold, where their names do not say: load, wind-speed...")
  private @Nullable String kind;

  @Mixin private FeedOptions reader = new FeedOptions();

  /**
   * Reads the files.
   *
   * @param usualErrorPercent applies if no flag gives errors, forecasts or actuals
   */
  Scenario scenario(
      Case system, long seed, @Nullable Double usualErrorPercent, Consumer<String> notes) {
    if (days != null && (days < 1 || days > MOST_DAYS)) {
      throw new BadInputException("--days (" + days + ") must be from 1 to " + MOST_DAYS);
    }
    if (errorPercent != null && !(errorPercent >= 0 && errorPercent <= 100)) {
      throw new BadInputException(
          "--forecast-error (" + Words.number(errorPercent) + ") must be from 0 to 100");
    }
    FeedHints hints = reader.hints(kind == null ? null : QuantityNames.parse(kind), null);
    return new Scenario(
        system,
        Instant.now(),
        days,
        errorPercent == null && series.isEmpty() && actuals.isEmpty()
            ? usualErrorPercent
            : errorPercent,
        seed,
        horizonHours,
        reader.zone(),
        series.stream().map(file -> DataFile.read(file, hints, notes)).toList(),
        actuals.stream().map(file -> DataFile.read(file, hints, notes)).toList());
  }
}
