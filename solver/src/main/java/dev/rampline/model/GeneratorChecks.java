package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.SystemSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for a fuel-burning unit's curves, zones and commitment, over its range of output. */
final class GeneratorChecks {
  private static final int MAX_VALVE_POINTS = 1000;
  private static final int MAX_ZONES = 100;

  private GeneratorChecks() {}

  static void curves(@Nullable ValvePoint valves, Emission emission, double minMw, double maxMw) {
    // The count shows a frequency in the wrong unit, but only over a range that is real.
    if (valves != null
        && maxMw < SystemSize.UNLIMITED_MW
        && Math.abs(valves.frequency()) * (maxMw - minMw) > MAX_VALVE_POINTS * Math.PI) {
      throw Checks.fault(
          "valvePoint: frequency",
          valves.frequency(),
          "gives over " + MAX_VALVE_POINTS + " valve points; it is in radians per MW");
    }
    for (double mw : new double[] {minMw, maxMw}) {
      if (Math.abs(emission.expScale() * Math.exp(emission.expRate() * mw)) > Checks.LARGEST) {
        throw Checks.fault(
            "emission: expRate",
            emission.expRate(),
            "overflows at " + Words.number(mw) + " MW; it is per MW, not per unit");
      }
    }
  }

  static void costCurve(@Nullable CostCurve curve, Quadratic cost, double minMw, double maxMw) {
    if (curve == null) {
      return;
    }
    if (!cost.equals(Quadratic.ZERO)) {
      throw new BadInputException("give cost or costCurve, not both");
    }
    List<CostCurve.Point> points = curve.points();
    // Published curves miss their unit's limits in the last digit.
    double rounding = SystemSize.toleranceAt(Math.max(Math.abs(minMw), Math.abs(maxMw)));
    double firstMw = points.get(0).mw();
    double lastMw = points.get(points.size() - 1).mw();
    if (Math.abs(firstMw - minMw) > rounding || Math.abs(lastMw - maxMw) > rounding) {
      throw new BadInputException(
          "costCurve runs from %s to %s MW, but must run from minMw (%s) to maxMw (%s)"
              .formatted(
                  Words.number(firstMw),
                  Words.number(lastMw),
                  Words.number(minMw),
                  Words.number(maxMw)));
    }
  }

  static void commitment(@Nullable Commitment commitment, double minMw, Ramp ramp) {
    if (commitment == null) {
      return;
    }
    if (minMw < 0) {
      throw Checks.fault("commitment: the unit's least power", minMw, "must not be negative");
    }
    requireRoom("startupMw", commitment.startupMw(), minMw, "start");
    requireRoom("shutdownMw", commitment.shutdownMw(), minMw, "stop");
    Double initialMw = ramp.initialMw();
    if (Boolean.FALSE.equals(commitment.initiallyOn()) && initialMw != null && initialMw > 0) {
      throw Checks.fault(
          "initialMw", initialMw, "is above 0, but commitment: initiallyOn is false");
    }
  }

  static void zones(List<Range> zones, double minMw, double maxMw) {
    Checks.count("prohibitedZones", zones.size(), MAX_ZONES);
    for (int i = 0; i < zones.size(); i++) {
      Checks.ordered(
          "prohibitedZones[" + i + "]: its low edge",
          zones.get(i).min(),
          "its high edge",
          zones.get(i).max());
    }
    // The least allowed output, if there is one, is the minimum or the top of a zone.
    if (isProhibited(minMw, zones)
        && zones.stream()
            .map(Range::max)
            .noneMatch(mw -> mw >= minMw && mw <= maxMw && !isProhibited(mw, zones))) {
      throw new BadInputException("prohibitedZones cover every output from minMw to maxMw");
    }
  }

  private static void requireRoom(String field, double limitMw, double minMw, String verb) {
    if (limitMw < minMw - SystemSize.toleranceAt(minMw)) {
      throw Checks.fault(
          "commitment: " + field,
          limitMw,
          "is below the unit's least power ("
              + Words.number(minMw)
              + "), so it could never "
              + verb);
    }
  }

  private static boolean isProhibited(double mw, List<Range> zones) {
    for (Range zone : zones) {
      if (zone.min() < mw && mw < zone.max()) {
        return true;
      }
    }
    return false;
  }
}
