package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one step hands to the next. Maps go by unit id; a unit they leave out is as its
 * case has it.
 *
 * @param start the interval to be planned next
 * @param since the first interval planned; a cycle that began before it has no targets
 * @param outputMw each thermal and CHP unit's output just before {@code start}
 * @param releases each hydro plant's discharge plus spill that is still on its way, oldest first
 * @param plan what is left of the last plan, from {@code start} on
 */
public record PlantState(
    Instant start,
    Instant since,
    Map<String, Double> outputMw,
    Map<String, Double> volume,
    Map<String, List<Double>> releases,
    Map<String, Double> storedMwh,
    Map<String, Restriction> restrictions,
    List<Interval> plan) {
  public PlantState {
    outputMw = Map.copyOf(outputMw);
    volume = Map.copyOf(volume);
    releases = Map.copyOf(releases);
    storedMwh = Map.copyOf(storedMwh);
    restrictions = Map.copyOf(restrictions);
    plan = List.copyOf(plan);
  }

  /** A system that is as its case has it, before its first interval. */
  public static PlantState at(Instant start) {
    return new PlantState(
        start, start, Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of());
  }

  /** The state once the first interval of {@code decisions} has been carried out. */
  public PlantState after(Case system, List<Interval> decisions) {
    Interval done = decisions.get(0);
    Map<String, Double> outputs = new HashMap<>();
    Stream.concat(system.thermal().stream(), system.chp().stream())
        .forEach(unit -> outputs.put(unit.id(), done.powerMw().getOrDefault(unit.id(), 0.0)));
    Map<String, List<Double>> inTransit = new HashMap<>();
    for (Hydro plant : system.hydro()) {
      List<Double> released =
          new ArrayList<>(releases.getOrDefault(plant.id(), plant.priorRelease()));
      released.add(
          done.discharge().getOrDefault(plant.id(), 0.0)
              + done.spill().getOrDefault(plant.id(), 0.0));
      int arrived = Math.max(0, released.size() - plant.delayIntervals(system.hours()));
      inTransit.put(plant.id(), List.copyOf(released.subList(arrived, released.size())));
    }
    return new PlantState(
        start.plus(Duration.ofMinutes(system.intervalMinutes())),
        since,
        outputs,
        done.volume(),
        inTransit,
        done.storedMwh(),
        restrictions,
        decisions.subList(1, decisions.size()));
  }

  /** With a report's meter readings in place of what was planned. */
  public PlantState corrected(UnitReport report) {
    return new PlantState(
        start,
        since,
        with(outputMw, report.unit(), report.meteredMw()),
        with(volume, report.unit(), report.volume()),
        releases,
        with(storedMwh, report.unit(), report.storedMwh()),
        restrictions,
        plan);
  }

  /** With a report's trip, derate or return. A unit that trips returns from a standstill. */
  public PlantState restricted(UnitReport report) {
    String unit = report.unit();
    Restriction restriction = restriction(unit).after(report);
    if (restriction.equals(restriction(unit))) {
      return this;
    }
    Map<String, Double> outputs = restriction.available() ? outputMw : with(outputMw, unit, 0.0);
    return new PlantState(
        start,
        since,
        outputs,
        volume,
        releases,
        storedMwh,
        with(restrictions, unit, restriction),
        plan);
  }

  /** Negative if a report trips or derates its unit further, positive if it eases that. Not API. */
  public int easing(UnitReport report) {
    Restriction known = restriction(report.unit());
    return Double.compare(known.after(report).ceilingMw(), known.ceilingMw());
  }

  /** Not API. */
  public PlantState withRestrictions(Map<String, Restriction> value) {
    return new PlantState(start, since, outputMw, volume, releases, storedMwh, value, plan);
  }

  /** The same outputs and levels at another time, with no plan. Not API. */
  public PlantState movedTo(Instant time, Instant firstInterval) {
    return new PlantState(
        time, firstInterval, outputMw, volume, releases, storedMwh, restrictions, List.of());
  }

  Restriction restriction(String unit) {
    return restrictions.getOrDefault(unit, Restriction.NONE);
  }

  private static <V> Map<String, V> with(Map<String, V> map, String unit, @Nullable V value) {
    if (value == null) {
      return map;
    }
    Map<String, V> changed = new HashMap<>(map);
    changed.put(unit, value);
    return changed;
  }
}
