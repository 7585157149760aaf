package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A plant that knows nothing of the dispatcher but what it publishes. It has physics of its own,
 * and fails the test if an order cannot be carried out.
 */
final class SimulatedPlant {
  static final int INTERVAL_MINUTES = 30;
  static final List<String> UNITS = List.of("coal", "gas", "battery", "upper", "lower", "wind");
  private static final double INFLOW = 6;
  private static final double EFFICIENCY = 0.9;
  private static final Duration DELAY = Duration.ofHours(1);

  static final Case CASE =
      CaseJson.parse(
          """
          {"name": "valley", "intervalMinutes": 30,
           "series": {"load": [170], "inflow": {"upper": [6]}, "windSpeed": {"wind": [7]}},
           "thermal": [
            {"id": "coal", "minMw": 40, "maxMw": 160, "cost": {"linear": 20, "quadratic": 0.03},
             "rampUpMwPerHour": 24, "rampDownMwPerHour": 24, "initialMw": 90},
            {"id": "gas", "minMw": 5, "maxMw": 150, "cost": {"linear": 45, "quadratic": 0.1},
             "rampUpMwPerHour": 90, "rampDownMwPerHour": 90, "initialMw": 30}],
           "storage": [{"id": "battery", "minMw": -20, "maxMw": 20, "capacityMwh": 40, "initialMwh": 20,
             "chargeEfficiency": 0.9, "dischargeEfficiency": 0.9}],
           "hydro": [
            {"id": "upper", "minMw": 0, "maxMw": 30, "minDischarge": 0, "maxDischarge": 15, "minVolume": 20, "maxVolume": 60,
             "initialVolume": 40, "maxSpill": 30, "output": {"discharge": 2}, "downstream": "lower", "delayHours": 1},
            {"id": "lower", "minMw": 0, "maxMw": 30, "minDischarge": 0, "maxDischarge": 15, "minVolume": 20, "maxVolume": 60,
             "initialVolume": 40, "maxSpill": 30, "output": {"discharge": 2}}],
           "wind": [{"id": "wind", "ratedMw": 40, "cutInSpeed": 3, "ratedSpeed": 12, "cutOutSpeed": 25}]}
          """);

  private final double slackMw;
  private final double slackLevel;
  private final Map<String, Orders> orders = new HashMap<>();
  private final Map<String, Orders.Order> following = new HashMap<>();
  private final Map<String, Double> outputMw = new HashMap<>(Map.of("coal", 90.0, "gas", 30.0));
  private final Map<String, Double> levels =
      new HashMap<>(Map.of("battery", 20.0, "upper", 40.0, "lower", 40.0));
  private final Map<String, Double> capMw = new HashMap<>();

  /** A unit that has tripped heeds only orders from this time on, when the dispatcher knew. */
  private final Map<String, Instant> deafUntil = new HashMap<>();

  /** All that the upper plant had released by each time. */
  private final TreeMap<Instant, Double> released = new TreeMap<>();

  /** The slack is what the meters' noise may excuse. */
  SimulatedPlant(Instant start, double slackMw, double slackLevel) {
    this.slackMw = slackMw;
    this.slackLevel = slackLevel;
    UNITS.forEach(unit -> orders.put(unit, new Orders(unit)));
    released.put(start.minus(DELAY), 0.0);
    released.put(start, 0.0);
  }

  void receive(List<Schedule> schedules, List<Setpoint> setpoints, Instant now) {
    schedules.forEach(schedule -> orders.values().forEach(each -> each.add(schedule, now)));
    for (Setpoint setpoint : setpoints) {
      assertThat(setpoint.getFrom()).as("%s at %s", setpoint, now).isAfter(now.minusSeconds(5));
      orders.get(setpoint.getUnit()).add(setpoint, now);
    }
  }

  void trip(String unit) {
    deafUntil.put(unit, Instant.MAX);
  }

  void tripIsKnown(String unit, Instant now) {
    deafUntil.put(unit, now);
  }

  void derate(String unit, double mw) {
    capMw.put(unit, mw);
  }

  double level(String unit) {
    return levels.get(unit);
  }

  /** What a meter shows: the setpoint, as far as the unit can give it. */
  double meteredMw(String unit, Instant time) {
    Orders.Order order = orders.get(unit).at(time);
    return heeds(unit, order) ? Math.min(order.mw(), capMw.getOrDefault(unit, order.mw())) : 0;
  }

  /** Runs for a time in which no interval begins. */
  void run(Instant from, Instant to) {
    Instant change = orders.get("coal").nextChange(from);
    Instant end = change.isBefore(to) ? change : to;
    double hours = hours(from, end);
    CASE.thermal().forEach(unit -> ramp(unit, from, end));
    Orders.Order battery = orders.get("battery").at(from);
    double mw = heeds("battery", battery) ? battery.mw() : 0;
    assertThat(mw).isBetween(-20.001, 20.001);
    fill("battery", -hours * (mw > 0 ? mw / EFFICIENCY : mw * EFFICIENCY), 0, 40, end);
    // A hydro plant that trips spills what it was to release.
    double release = hours * orders.get("upper").at(from).release();
    released.put(end, releasedBy(from) + release);
    fill("upper", hours * INFLOW - release, 20, 60, end);
    double arrival = releasedBy(end.minus(DELAY)) - releasedBy(from.minus(DELAY));
    fill("lower", arrival - hours * orders.get("lower").at(from).release(), 20, 60, end);
    if (end.isBefore(to)) {
      run(end, to);
    }
  }

  /** A unit moves evenly, so as to reach its setpoint when that ends. */
  private void ramp(Thermal unit, Instant from, Instant to) {
    Orders.Order order = orders.get(unit.id()).at(from);
    double cap = capMw.getOrDefault(unit.id(), unit.maxMw());
    double atMw = Math.min(outputMw.get(unit.id()), cap);
    double aimMw = heeds(unit.id(), order) ? Math.min(order.mw(), cap) : 0;
    double hoursLeft = hours(from, order.until());
    double reachMw = unit.ramp().upMwPerHour() * hoursLeft + slackMw;
    boolean starts = atMw == 0 && aimMw <= unit.minMw() + 1e-3;
    if (aimMw != 0 && !order.equals(following.put(unit.id(), order))) {
      assertThat(aimMw)
          .as("%s: %s", unit.id(), order)
          .isBetween(unit.minMw() - 1e-3, unit.maxMw() + 1e-3);
      if (!starts) {
        assertThat(aimMw)
            .as("the ramp of %s: %s", unit.id(), order)
            .isCloseTo(atMw, within(reachMw));
      }
    }
    outputMw.put(
        unit.id(),
        aimMw == 0 || starts ? aimMw : atMw + (aimMw - atMw) * hours(from, to) / hoursLeft);
  }

  private boolean heeds(String unit, Orders.Order order) {
    return !order.received().isBefore(deafUntil.getOrDefault(unit, Instant.MIN));
  }

  private void fill(String unit, double change, double least, double most, Instant time) {
    assertThat(levels.merge(unit, change, Double::sum))
        .as("the level of %s at %s", unit, time)
        .isBetween(least - slackLevel, most + slackLevel);
  }

  /** Water that leaves within an interval arrives evenly over a later one, as the case has it. */
  private double releasedBy(Instant time) {
    if (!time.isBefore(released.lastKey())) {
      return released.lastEntry().getValue();
    }
    long length = Duration.ofMinutes(INTERVAL_MINUTES).toMillis();
    Instant start = time.minusMillis(time.toEpochMilli() % length);
    double before = released.floorEntry(start).getValue();
    double after = released.floorEntry(start.plusMillis(length)).getValue();
    return before + (after - before) * (time.toEpochMilli() % length) / length;
  }

  private static double hours(Instant from, Instant to) {
    return Duration.between(from, to).toMillis() / 3.6e6;
  }
}
