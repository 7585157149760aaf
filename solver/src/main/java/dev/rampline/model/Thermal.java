package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.kinds.UnitExtras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit that makes only power.
 *
 * @param cost money per hour, by MW; all zeros for a unit with a {@link #costCurve}
 * @param prohibitedZones outputs the unit must avoid; a zone's two edges are allowed
 * @param extras not API; {@link #commitment}, {@link #costCurve} and {@link #maxReserveMw} give
 *     these
 */
public record Thermal(
    String id,
    double minMw,
    double maxMw,
    Quadratic cost,
    @Nullable ValvePoint valvePoint,
    Emission emission,
    List<Range> prohibitedZones,
    Ramp ramp,
    UnitExtras extras)
    implements Generator {
  private static final UnitExtras USUAL_EXTRAS =
      UnitExtras.NONE.withMaxReserveMw(Double.POSITIVE_INFINITY);

  public Thermal {
    Checks.id("id", id);
    Checks.ordered("minMw", minMw, "maxMw", maxMw);
    prohibitedZones = List.copyOf(prohibitedZones);
    GeneratorChecks.zones(prohibitedZones, minMw, maxMw);
    GeneratorChecks.curves(valvePoint, emission, minMw, maxMw);
    GeneratorChecks.costCurve(extras.costCurve(), cost, minMw, maxMw);
    GeneratorChecks.commitment(extras.commitment(), minMw, ramp);
    Checks.limit("maxReserveMw", extras.maxReserveMw());
  }

  /** With the defaults for all that the {@code with} methods add. */
  public Thermal(
      String id,
      double minMw,
      double maxMw,
      Quadratic cost,
      @Nullable ValvePoint valvePoint,
      Emission emission,
      List<Range> prohibitedZones,
      Ramp ramp) {
    this(id, minMw, maxMw, cost, valvePoint, emission, prohibitedZones, ramp, USUAL_EXTRAS);
  }

  /** A unit with no valve points, emission, zones or ramp limit. */
  public static Thermal of(String id, double minMw, double maxMw, Quadratic cost) {
    return new Thermal(
        id, minMw, maxMw, cost, null, Emission.NONE, List.of(), Ramp.UNLIMITED, USUAL_EXTRAS);
  }

  public Thermal withValvePoint(@Nullable ValvePoint value) {
    return new Thermal(id, minMw, maxMw, cost, value, emission, prohibitedZones, ramp, extras);
  }

  public Thermal withEmission(Emission value) {
    return new Thermal(id, minMw, maxMw, cost, valvePoint, value, prohibitedZones, ramp, extras);
  }

  public Thermal withProhibitedZones(List<Range> value) {
    return new Thermal(id, minMw, maxMw, cost, valvePoint, emission, value, ramp, extras);
  }

  public Thermal withRamp(Ramp value) {
    return new Thermal(
        id, minMw, maxMw, cost, valvePoint, emission, prohibitedZones, value, extras);
  }

  @Override
  public @Nullable Commitment commitment() {
    return extras.commitment();
  }

  public Thermal withCommitment(@Nullable Commitment value) {
    return withExtras(extras.withCommitment(value));
  }

  /** Null unless it takes the place of {@link #cost}. */
  public @Nullable CostCurve costCurve() {
    return extras.costCurve();
  }

  /** The same unit at this cost, in place of its quadratic one. */
  public Thermal withCostCurve(CostCurve value) {
    return new Thermal(
        id,
        minMw,
        maxMw,
        Quadratic.ZERO,
        valvePoint,
        emission,
        prohibitedZones,
        ramp,
        extras.withCostCurve(value));
  }

  /** The most spinning reserve that it may hold; infinity unless set. */
  public double maxReserveMw() {
    return extras.maxReserveMw();
  }

  public Thermal withMaxReserveMw(double value) {
    return withExtras(extras.withMaxReserveMw(value));
  }

  /** Money per hour, with the valve-point ripple. */
  public double costAt(double mw) {
    CostCurve curve = costCurve();
    return (curve == null ? cost.at(mw) : curve.at(mw))
        + (valvePoint == null ? 0 : valvePoint.at(mw - minMw));
  }

  private Thermal withExtras(UnitExtras value) {
    return new Thermal(id, minMw, maxMw, cost, valvePoint, emission, prohibitedZones, ramp, value);
  }
}
