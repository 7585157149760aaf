package dev.rampline.app.replay;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Distribution;
import dev.rampline.model.Series;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Moments;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts together each feed of a scenario from the case, the files and simulated weather. */
final class Tracks {

  private final Scenario scenario;
  private final Span span;
  private final int[] positions;
  private final Map<Feed, double[]> replacing;
  private final Map<Feed, double[]> actual;

  /** {@code positions} gives each interval's place in the case's series. */
  Tracks(Scenario scenario, Span span, int[] positions) {
    this.scenario = scenario;
    this.span = span;
    this.positions = positions;
    replacing = values(scenario.series(), scenario.source());
    replacing.replaceAll(
        (feed, values) ->
            IntStream.range(0, span.length())
                .mapToDouble(t -> values[t % values.length])
                .toArray());
    actual = values(scenario.actuals(), span);
  }

  /** The feeds that have anything to send. */
  Map<Feed, Track> build() {
    Map<Feed, Track> tracks = new LinkedHashMap<>();
    Feed.allOf(scenario.system()).forEach(feed -> add(tracks, feed));
    if (!tracks.containsKey(Feed.LOAD)) {
      throw new BadInputException(
          "case "
              + scenario.system().name()
              + " has no series; give it a load with --series load=FILE");
    }
    return tracks;
  }

  private void add(Map<Feed, Track> tracks, Feed feed) {
    // Each feed has its own stream of numbers, so adding one does not change the others.
    Random random =
        new Random(
            new SplittableRandom(scenario.seed() * 1_000_003 + feed.toString().hashCode())
                .nextLong());
    Track track = expected(feed, random);
    if (track == null) {
      return;
    }
    if (actual.containsKey(feed)) {
      track = track.turningOut(actual.get(feed));
    }
    Double percent = scenario.errorPercent();
    if (percent != null && feed.quantity().input().isUncertain()) {
      track = track.forecastWith(ForecastError.of(percent, span, random));
    }
    tracks.put(feed, track);
  }

  private @Nullable Track expected(Feed feed, Random random) {
    Series own = scenario.system().series();
    Distribution law = feed.distributionIn(scenario.system());
    double[] file = replacing.get(feed);
    Track track;
    if (own != null && !feed.valuesIn(own).isEmpty()) {
      track = new Track(repeated(feed.valuesIn(own)), repeated(feed.sdIn(own)));
    } else if (file != null) {
      track = new Track(held(file, feed), constant(0));
    } else if (law != null && scenario.errorPercent() != null && !actual.containsKey(feed)) {
      track = new Track(Noise.weather(law, span, random), constant(0));
    } else if (!actual.containsKey(feed)) {
      return null;
    } else if (law != null) {
      track = new Track(constant(Moments.of(law).mean()), constant(Moments.of(law).sd()));
    } else {
      throw new BadInputException(
          "there are actuals for " + feed + " but no forecast; give one with --series");
    }
    return file == null ? track : track.expecting(file);
  }

  private Map<Feed, double[]> values(List<DataFile> files, Span over) {
    Map<Feed, double[]> byFeed = new HashMap<>();
    files.forEach(
        file ->
            file.values(scenario.system(), over)
                .forEach((feed, values) -> byFeed.merge(feed, values, Track::overlaid)));
    return byFeed;
  }

  private double[] repeated(List<Double> cycle) {
    return cycle.isEmpty()
        ? constant(0)
        : IntStream.of(positions).mapToDouble(cycle::get).toArray();
  }

  private double[] constant(double value) {
    return DoubleStream.generate(() -> value).limit(span.length()).toArray();
  }

  /** With nothing else to go by, a gap holds the value before it, as it would in service. */
  private static double[] held(double[] values, Feed feed) {
    double last =
        Arrays.stream(values)
            .filter(Double::isFinite)
            .findFirst()
            .orElseThrow(
                () -> new BadInputException("no value of " + feed + " lies in the time replayed"));
    double[] filled = new double[values.length];
    for (int t = 0; t < values.length; t++) {
      last = Double.isNaN(values[t]) ? last : values[t];
      filled[t] = last;
    }
    return filled;
  }
}
