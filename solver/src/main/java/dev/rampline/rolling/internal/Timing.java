package dev.rampline.rolling.internal;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When one revision of a round holds.
 *
 * @param start the interval's start
 * @param from when the revision begins to hold: at the start, or later in a running interval
 * @param late how long after its gate it is planned, if that is more than a moment; else zero
 * @param allowed how long its solve may take; null if the clock sets no limit
 */
public record Timing(
    Instant start, Instant gate, Instant from, Duration late, @Nullable Duration allowed) {}
