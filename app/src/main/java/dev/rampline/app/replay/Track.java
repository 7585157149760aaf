package dev.rampline.app.replay;

import java.util.stream.IntStream;

/**
 * One feed through a replay: for each interval, what was expected and what happened. The arrays are
 * never changed.
 */
final class Track {
  private final double[] expected;
  private final double[] expectedSd;
  private final double[] actual;
  private final double[] actualSd;
  private final ForecastError error;

  /** A feed that turns out as expected, and stays as uncertain. */
  Track(double[] expected, double[] sd) {
    this(expected, sd, expected, sd, ForecastError.NONE);
  }

  private Track(
      double[] expected,
      double[] expectedSd,
      double[] actual,
      double[] actualSd,
      ForecastError error) {
    this.expected = expected;
    this.expectedSd = expectedSd;
    this.actual = actual;
    this.actualSd = actualSd;
    this.error = error;
  }

  /** The values of {@code top}, and those of {@code base} where it has NaN. */
  static double[] overlaid(double[] base, double[] top) {
    return IntStream.range(0, base.length)
        .mapToDouble(t -> Double.isNaN(top[t]) ? base[t] : top[t])
        .toArray();
  }

  /** With other expected values, where they are not NaN. */
  Track expecting(double[] values) {
    return new Track(overlaid(expected, values), certainWhereKnown(expectedSd, values));
  }

  /** With what really happened, where it is not NaN. */
  Track turningOut(double[] values) {
    return new Track(
        expected, expectedSd, overlaid(actual, values), certainWhereKnown(actualSd, values), error);
  }

  /** With errors in its forecasts. Each interval is then known for sure once it comes. */
  Track forecastWith(ForecastError value) {
    return new Track(expected, expectedSd, actual, new double[actual.length], value);
  }

  /** What round {@code round} is told of interval {@code t}: for its own, what really happens. */
  double value(int round, int t) {
    return t == round ? actual[t] : expected[t] * Math.max(0, 1 + error.share(round, t));
  }

  double sd(int round, int t) {
    return t == round
        ? actualSd[t]
        : Math.hypot(expectedSd[t], expected[t] * error.sdShare(t - round));
  }

  private static double[] certainWhereKnown(double[] sd, double[] values) {
    return IntStream.range(0, sd.length)
        .mapToDouble(t -> Double.isNaN(values[t]) ? sd[t] : 0)
        .toArray();
  }
}
