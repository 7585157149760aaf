package dev.rampline.rolling;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The period that a report gives for its trip, derate or return; either end may be open. Not API.
 */
public record Validity(@Nullable Instant from, @Nullable Instant until) {
  public static final Validity NONE = new Validity(null, null);
}
