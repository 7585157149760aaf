package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to start and stop a thermal or CHP unit. A unit without this is always on.
 *
 * @param startCost money for a start that is not cold
 * @param coldStarts kept in the order of their hours
 * @param startupMw the most power plus reserve in a first interval on; infinity for no limit
 * @param shutdownMw the same for a last interval on
 * @param initiallyOn the state before the first interval; null to go by whether {@code initialMw}
 *     is above 0
 * @param initialHours how long that state has lasted; infinity for longer than matters
 */
public record Commitment(
    double startCost,
    List<ColdStart> coldStarts,
    double minUpHours,
    double minDownHours,
    double startupMw,
    double shutdownMw,
    @Nullable Boolean initiallyOn,
    double initialHours) {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final int MAX_COLD_STARTS = 100;

  /** Hours off are sums of intervals, so they can miss a round figure by this much. */
  private static final double ROUNDING_HOURS = 1e-9;

  /** Starts and stops at any time, at no cost. */
  public static final Commitment FREE =
      new Commitment(0, List.of(), 0, 0, UNLIMITED, UNLIMITED, null, UNLIMITED);

  public Commitment {
    Checks.notNegative("startCost", startCost);
    coldStarts = inOrder(coldStarts);
    Checks.notNegative("minUpHours", minUpHours);
    Checks.notNegative("minDownHours", minDownHours);
    Checks.limit("startupMw", startupMw);
    Checks.limit("shutdownMw", shutdownMw);
    Checks.limit("initialHours", initialHours);
  }

  /** The whole cost of a start after {@code afterHours} or more off. */
  public record ColdStart(double afterHours, double cost) {
    public ColdStart {
      Checks.notNegative("afterHours", afterHours);
      Checks.notNegative("cost", cost);
    }
  }

  /** The cost of the coldest start that these hours reach, or else {@link #startCost}. */
  public double startCostAfter(double hoursOff) {
    for (int i = coldStarts.size() - 1; i >= 0; i--) {
      if (coldStarts.get(i).afterHours() <= hoursOff + ROUNDING_HOURS) {
        return coldStarts.get(i).cost();
      }
    }
    return startCost;
  }

  public Commitment withStartCost(double value) {
    return new Commitment(
        value,
        coldStarts,
        minUpHours,
        minDownHours,
        startupMw,
        shutdownMw,
        initiallyOn,
        initialHours);
  }

  public Commitment withColdStarts(List<ColdStart> value) {
    return new Commitment(
        startCost,
        value,
        minUpHours,
        minDownHours,
        startupMw,
        shutdownMw,
        initiallyOn,
        initialHours);
  }

  public Commitment withMinUpHours(double value) {
    return new Commitment(
        startCost,
        coldStarts,
        value,
        minDownHours,
        startupMw,
        shutdownMw,
        initiallyOn,
        initialHours);
  }

  public Commitment withMinDownHours(double value) {
    return new Commitment(
        startCost, coldStarts, minUpHours, value, startupMw, shutdownMw, initiallyOn, initialHours);
  }

  public Commitment withStartupMw(double value) {
    return new Commitment(
        startCost,
        coldStarts,
        minUpHours,
        minDownHours,
        value,
        shutdownMw,
        initiallyOn,
        initialHours);
  }

  public Commitment withShutdownMw(double value) {
    return new Commitment(
        startCost,
        coldStarts,
        minUpHours,
        minDownHours,
        startupMw,
        value,
        initiallyOn,
        initialHours);
  }

  public Commitment withInitiallyOn(@Nullable Boolean value) {
    return new Commitment(
        startCost,
        coldStarts,
        minUpHours,
        minDownHours,
        startupMw,
        shutdownMw,
        value,
        initialHours);
  }

  public Commitment withInitialHours(double value) {
    return new Commitment(
        startCost, coldStarts, minUpHours, minDownHours, startupMw, shutdownMw, initiallyOn, value);
  }

  private static List<ColdStart> inOrder(List<ColdStart> starts) {
    Checks.count("coldStarts", starts.size(), MAX_COLD_STARTS);
    List<ColdStart> sorted =
        starts.stream().sorted(Comparator.comparingDouble(ColdStart::afterHours)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).afterHours() == sorted.get(i - 1).afterHours()) {
        throw Checks.fault("coldStarts: afterHours", sorted.get(i).afterHours(), "is listed twice");
      }
    }
    return sorted;
  }
}
