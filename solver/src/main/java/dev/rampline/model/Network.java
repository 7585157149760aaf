package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Frozen;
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
  /**
   * Checks that the buses form one connected network, with a unit at the slack bus and some load.
   */
  public Network {
    buses = List.copyOf(buses);
    branches = List.copyOf(branches);
    compensators = List.copyOf(compensators);
    connections = Frozen.map(connections);
    Checks.positive("baseMva", baseMva);
    NetworkChecks checks = new NetworkChecks(buses);
    checks.attachments(branches, compensators, connections);
    checks.slack(slackBus, connections.values());
    checks.noIsland(slackBus, branches);
  }

  /** A bus. Its load is scaled so that all buses add up to the interval's load. */
  public record Bus(
      int id,
      double loadMw,
      double loadMvar,
      double shuntMw,
      double shuntMvar,
      double minVoltage,
      double maxVoltage) {
    public Bus {
      Checks.finite("loadMw", loadMw);
      Checks.finite("loadMvar", loadMvar);
      Checks.finite("shuntMw", shuntMw);
      Checks.finite("shuntMvar", shuntMvar);
      Checks.notNegative("minVoltage", minVoltage);
      Checks.positive("maxVoltage", maxVoltage);
      Checks.ordered("minVoltage", minVoltage, "maxVoltage", maxVoltage);
      if (minVoltage > 2) {
        throw Checks.fault("minVoltage", minVoltage, "must be per unit, so near 1");
      }
    }
  }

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
      @Nullable Range tapRange) {
    /** Below this, rounding alone puts a power flow outside its tolerance. */
    private static final double LEAST_IMPEDANCE = 1e-8;

    public Branch {
      Checks.id("id", id);
      if (from == to) {
        throw new BadInputException("both ends are at bus " + from);
      }
      Checks.finite("r", r);
      Checks.finite("x", x);
      if (Math.hypot(r, x) < LEAST_IMPEDANCE) {
        throw new BadInputException(
            "zero impedance between buses "
                + from
                + " and "
                + to
                + "; merge them, or give x a small value such as 0.0001");
      }
      Checks.finite("b", b);
      Checks.notNegative("ratingMva", ratingMva);
      Checks.positive("tap", tap);
      Checks.between("shiftDegrees", shiftDegrees, -360, 360);
      if (tapRange != null) {
        Checks.positive("tapRange[0]", tapRange.min());
        Checks.ordered("tapRange[0]", tapRange.min(), "tapRange[1]", tapRange.max());
      }
    }
  }

  /** A controllable shunt, in MVAr at 1 p.u. */
  public record Compensator(String id, int bus, double minMvar, double maxMvar) {
    public Compensator {
      Checks.id("id", id);
      Checks.ordered("minMvar", minMvar, "maxMvar", maxMvar);
    }
  }

  /** A unit's bus and reactive limits. */
  public record Connection(int bus, double minMvar, double maxMvar) {
    public Connection {
      Checks.ordered("minMvar", minMvar, "maxMvar", maxMvar);
    }
  }
}
