package dev.rampline.app.feed.words;

import dev.rampline.model.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure, and how to turn it into the one that its quantity is published in.
 *
 * @param perStep whether it is an energy over each row's step, and not a rate
 */
public record Measure(
    String name, Dimension dimension, double factor, double zero, boolean perStep) {
  /** What a unit measures. */
  public enum Dimension {
    PRICE,
    POWER,
    SPEED,
    IRRADIANCE,
    TEMPERATURE,
    FLOW
  }

  private static final double SECONDS_PER_HOUR = 3600;

  /** The unit that others of its dimension are converted to. */
  static Measure standard(String name, Dimension dimension) {
    return new Measure(name, dimension, 1, 0, false);
  }

  /** The unit named somewhere in a text, wholly understood or not; else null. */
  public static @Nullable Measure in(String text) {
    return MeasureText.read(text).measure();
  }

  /** Whether a text is a unit and nothing else, not even a multiple. */
  public static boolean isUnit(String text) {
    String bare = Names.lower(text).replaceAll("[()\\[\\]]", "").strip();
    return Spellings.ALL.stream().anyMatch(spelling -> spelling.pattern().matcher(bare).matches())
        || (bare.indexOf('/') > 0
            && !Character.isDigit(bare.charAt(0))
            && MeasureText.whole(text) != null);
  }

  public double toStandard(double value, int stepSeconds) {
    return (value - zero) * factor * (perStep ? SECONDS_PER_HOUR / stepSeconds : 1);
  }

  Measure times(double scale) {
    return scale == 1
        ? this
        : new Measure(
            Words.number(scale) + " " + name, dimension, factor * scale, zero / scale, perStep);
  }

  /** The rate that this energy makes over a fixed time, as in kWh/day. */
  Measure per(int minutes) {
    return new Measure(
        name + " per " + minutes + " min", dimension, factor * 60 / minutes, zero, false);
  }
}
