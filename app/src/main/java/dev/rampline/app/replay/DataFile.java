package dev.rampline.app.replay;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.interpret.FeedReader;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Quantity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A file of data named on the command line, as {@code [KIND[/UNIT]=]FILE[#COLUMN]}.
 *
 * @param feeds what it holds; one, unless it is in the long form
 */
public record DataFile(Path path, List<TimeSeries> feeds) {
  /**
   * Reads a file. A path that exists is taken whole, whatever signs it holds.
   *
   * @param flags what the other flags say about every file
   */
  public static DataFile read(String argument, FeedHints flags, Consumer<String> notes) {
    String path = argument;
    FeedHints hints = flags;
    if (!Files.exists(Path.of(path)) && path.contains("=")) {
      String[] feed = path.substring(0, path.indexOf('=')).split("/", 2);
      hints = hints.withQuantity(QuantityNames.parse(feed[0]), feed.length > 1 ? feed[1] : null);
      path = path.substring(path.indexOf('=') + 1);
    }
    if (!Files.exists(Path.of(path)) && path.contains("#")) {
      hints = hints.withColumn(path.substring(path.indexOf('#') + 1));
      path = path.substring(0, path.indexOf('#'));
    }
    return new DataFile(Path.of(path), FeedReader.read(Path.of(path), hints, notes));
  }

  /**
   * The values for each interval of a span, by the feed of each unit they are for; NaN in a gap.
   *
   * @throws BadInputException if the case has no use for them, or none lies in the span
   */
  Map<Feed, double[]> values(Case system, Span span) {
    Map<Feed, double[]> byFeed = new LinkedHashMap<>();
    try {
      // A unit's own rows come last, and so win over those for every unit of its kind.
      for (TimeSeries feed :
          feeds.stream().sorted(Comparator.comparing(each -> each.source() != null)).toList()) {
        double[] values = values(feed, span);
        new Feed(feed.quantity(), feed.source())
            .resolve(system)
            .forEach(each -> byFeed.merge(each, values, Track::overlaid));
      }
      if (byFeed.values().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
        throw new BadInputException(
            "it runs from "
                + start()
                + " to "
                + end()
                + ", but the replay from "
                + span.start()
                + " to "
                + span.end());
      }
      return byFeed;
    } catch (BadInputException error) {
      throw error.within(path.toString());
    }
  }

  boolean holdsLoad() {
    return feeds.stream().anyMatch(feed -> feed.quantity() == Quantity.LOAD);
  }

  /** The zone of the file's clock. */
  ZoneId zone() {
    return feeds.get(0).zone();
  }

  Instant start() {
    return feeds.stream().map(TimeSeries::start).min(Comparator.naturalOrder()).orElseThrow();
  }

  Instant end() {
    return feeds.stream().map(TimeSeries::end).max(Comparator.naturalOrder()).orElseThrow();
  }

  private static double[] values(TimeSeries feed, Span span) {
    double[] values = new double[span.length()];
    Arrays.fill(values, Double.NaN);
    feed.forEachMean(
        span.start(),
        span.step(),
        (start, mean) -> {
          long t = Duration.between(span.start(), start).toSeconds() / span.step().toSeconds();
          if (t >= 0 && t < values.length) {
            values[(int) t] = mean;
          }
        });
    return values;
  }
}
