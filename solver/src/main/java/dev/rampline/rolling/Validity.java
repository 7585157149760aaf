package dev.rampline.rolling;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The period that a report gives for its trip, derate or return; either end may be open. Not API.
 *
 * @param mustRun whether the unit is ordered to be on in it; null if the report does not say
 */
public record Validity(@Nullable Instant from, @Nullable Instant until, @Nullable Boolean mustRun) {
  public static final Validity NONE = new Validity(null, null, null);
}
