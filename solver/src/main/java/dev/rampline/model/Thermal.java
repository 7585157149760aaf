package dev.rampline.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit that makes only power.
 *
 * @param cost money per hour, by MW
 * @param prohibitedZones outputs the unit must avoid; a zone's two edges are allowed
 */
public record Thermal(
    String id,
    double minMw,
    double maxMw,
    Quadratic cost,
    @Nullable ValvePoint valvePoint,
    Emission emission,
    List<Range> prohibitedZones,
    Ramp ramp)
    implements Generator {}
