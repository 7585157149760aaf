package dev.rampline.model;

import dev.rampline.model.internal.Checks;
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
    implements Generator {
  public Thermal {
    Checks.id("id", id);
    Checks.ordered("minMw", minMw, "maxMw", maxMw);
    prohibitedZones = List.copyOf(prohibitedZones);
    GeneratorChecks.zones(prohibitedZones, minMw, maxMw);
    GeneratorChecks.curves(valvePoint, emission, minMw, maxMw);
  }

  /** A unit with no valve points, emission, zones or ramp limit. */
  public static Thermal of(String id, double minMw, double maxMw, Quadratic cost) {
    return new Thermal(id, minMw, maxMw, cost, null, Emission.NONE, List.of(), Ramp.UNLIMITED);
  }

  public Thermal withValvePoint(@Nullable ValvePoint value) {
    return new Thermal(id, minMw, maxMw, cost, value, emission, prohibitedZones, ramp);
  }

  public Thermal withEmission(Emission value) {
    return new Thermal(id, minMw, maxMw, cost, valvePoint, value, prohibitedZones, ramp);
  }

  public Thermal withProhibitedZones(List<Range> value) {
    return new Thermal(id, minMw, maxMw, cost, valvePoint, emission, value, ramp);
  }

  public Thermal withRamp(Ramp value) {
    return new Thermal(id, minMw, maxMw, cost, valvePoint, emission, prohibitedZones, value);
  }

  /** Money per hour, with the valve-point ripple. */
  public double costAt(double mw) {
    return cost.at(mw) + (valvePoint == null ? 0 : valvePoint.at(mw - minMw));
  }
}
