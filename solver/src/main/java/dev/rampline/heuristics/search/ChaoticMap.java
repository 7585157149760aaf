package dev.rampline.heuristics.search;

import static java.lang.Math.PI;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * The ten maps of Chaudhary et al. (2024), equations 40 to 49. The Gauss and Singer maps have their
 * standard forms, since as printed they leave the unit interval. Not API.
 */
public enum ChaoticMap {
  CHEBYSHEV,
  CIRCLE,
  GAUSS,
  ITERATIVE,
  LOGISTIC,
  PIECEWISE,
  SINE,
  SINGER,
  SINUSOIDAL,
  TENT;

  private static final double STALLED = 1e-9;

  /** The map with that id. An unknown one is bad input, and the error lists the known. */
  public static ChaoticMap named(String id) {
    List<String> ids = Arrays.stream(values()).map(ChaoticMap::id).toList();
    if (!ids.contains(id)) {
      throw new BadInputException(
          "unknown chaotic map "
              + Words.quoted(id)
              + "; the known ones are "
              + String.join(", ", ids));
    }
    return values()[ids.indexOf(id)];
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The map's least value; the greatest is always 1. */
  double least() {
    return this == CHEBYSHEV || this == ITERATIVE ? -1 : 0;
  }

  /** The value that follows {@code x}, the n-th of its orbit. */
  double next(double x, long n) {
    return switch (this) {
      case CHEBYSHEV -> Math.cos((double) n * Math.acos(x));
      case CIRCLE -> (x + 0.2 - 0.5 / (2 * PI) * Math.sin(2 * PI * x)) % 1;
      case GAUSS -> (1 / x) % 1;
      case ITERATIVE -> Math.sin(0.7 * PI / x);
      case LOGISTIC -> 4 * x * (1 - x);
      case PIECEWISE -> {
        double fromEdge = Math.min(x, 1 - x);
        yield fromEdge < 0.4 ? fromEdge / 0.4 : (fromEdge - 0.4) / 0.1;
      }
      case SINE -> Math.sin(PI * x);
      case SINGER -> 1.07 * x * (7.86 + x * (-23.31 + x * (28.75 - 13.302875 * x)));
      case SINUSOIDAL -> 2.3 * x * x * Math.sin(PI * x);
      case TENT -> x < 0.7 ? x / 0.7 : (1 - x) / 0.3;
    };
  }

  /**
   * Successive values from a random start. An orbit that falls on a fixed point or out of range, as
   * the sinusoidal map's does from half of all starts, begins afresh.
   */
  DoubleSupplier orbit(RandomGenerator random) {
    return new DoubleSupplier() {
      private double x = random.nextDouble();
      private long n = 1;

      @Override
      public double getAsDouble() {
        double following = next(x, n++);
        boolean alive = following > least() && following < 1 && Math.abs(following - x) > STALLED;
        x = alive ? following : random.nextDouble();
        return x;
      }
    };
  }

  /** An orbit stretched over the numbers from 0 to 1, to stand in for uniform draws. */
  DoubleSupplier shares(RandomGenerator random) {
    DoubleSupplier orbit = orbit(random);
    return () -> (orbit.getAsDouble() - least()) / (1 - least());
  }
}
