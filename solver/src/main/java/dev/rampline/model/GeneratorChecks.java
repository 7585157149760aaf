package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.SystemSize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for a fuel-burning unit's curves and zones, over its range of output. */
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

  private static boolean isProhibited(double mw, List<Range> zones) {
    for (Range zone : zones) {
      if (zone.min() < mw && mw < zone.max()) {
        return true;
      }
    }
    return false;
  }
}
