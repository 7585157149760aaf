package dev.rampline.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An AC network in MATPOWER's branch model, per unit on {@code baseMva}.
 *
 * @param connections where each unit that makes power is connected, by unit id
 */
public record Network(
    double baseMva,
    int slackBus,
    List<Bus> buses,
    List<Branch> branches,
    List<Compensator> compensators,
    Map<String, Connection> connections) {
  /** A bus. Its load is scaled so that all buses add up to the interval's load. */
  public record Bus(
      int id,
      double loadMw,
      double loadMvar,
      double shuntMw,
      double shuntMvar,
      double minVoltage,
      double maxVoltage) {}

  /**
   * A line or transformer. A rating of 0 means no limit; a {@code tapRange} makes the tap a
   * control.
   */
  public record Branch(
      String id,
      int from,
      int to,
      double r,
      double x,
      double b,
      double ratingMva,
      double tap,
      double shiftDegrees,
      @Nullable Range tapRange) {}

  /** A controllable shunt, in MVAr at 1 p.u. */
  public record Compensator(String id, int bus, double minMvar, double maxMvar) {}

  /** A unit's bus and reactive limits. */
  public record Connection(int bus, double minMvar, double maxMvar) {}
}
