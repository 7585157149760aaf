package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How fast output may change; infinity means no limit.
 *
 * @param initialMw the output before the first interval; without it that interval has no ramp
 *     limit. Where no allowed output is within its reach, the unit goes to the nearest allowed one.
 */
public record Ramp(double upMwPerHour, double downMwPerHour, @Nullable Double initialMw) {
  public static final Ramp UNLIMITED =
      new Ramp(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);

  public Ramp {
    Checks.limit("rampUpMwPerHour", upMwPerHour);
    Checks.limit("rampDownMwPerHour", downMwPerHour);
    if (initialMw != null) {
      Checks.finite("initialMw", initialMw);
    }
  }

  /** The same limit up and down, with no initial output. */
  public static Ramp of(double mwPerHour) {
    return new Ramp(mwPerHour, mwPerHour, null);
  }

  public Ramp withInitialMw(@Nullable Double value) {
    return new Ramp(upMwPerHour, downMwPerHour, value);
  }
}
