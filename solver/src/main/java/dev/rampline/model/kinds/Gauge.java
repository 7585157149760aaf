package dev.rampline.model.kinds;

import dev.rampline.model.Range;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Carried;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of a unit's state starts, and the range it should lie in.
 *
 * @param level the output that follows it through a schedule, if it is what a store holds
 * @param tolerance how far past a limit a plan may leave it; null where that is the system's own
 */
public record Gauge(
    Carried<Double> piece,
    double initial,
    Range limits,
    @Nullable Attribute<Double> level,
    @Nullable Double tolerance) {}
