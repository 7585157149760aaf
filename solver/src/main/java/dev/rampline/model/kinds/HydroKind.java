package dev.rampline.model.kinds;

import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.UnitState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Hydro plants, alone or in cascades. */
final class HydroKind implements UnitKind<Hydro> {
  @Override
  public Class<Hydro> type() {
    return Hydro.class;
  }

  @Override
  public String name() {
    return "hydro";
  }

  @Override
  public Hydro read(JsonInput json) {
    return HydroJson.read(json);
  }

  @Override
  public JsonOutput write(Hydro unit) {
    return HydroJson.write(unit);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(
        Attribute.POWER_MW,
        Attribute.DISCHARGE,
        Attribute.SPILL,
        Attribute.VOLUME,
        Attribute.WATER_VALUE,
        Attribute.RESERVE_MW);
  }

  @Override
  public double maxReserveMw(Hydro unit) {
    return unit.maxReserveMw();
  }

  @Override
  public List<String> idFields() {
    return List.of("id", "downstream");
  }

  @Override
  public void check(List<Hydro> units, int intervalMinutes) {
    Rivers.check(units, intervalMinutes);
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.INFLOW);
  }

  @Override
  public double ratingMw(Hydro unit) {
    return unit.maxMw();
  }

  @Override
  public Hydro stopped(Hydro unit) {
    return unit.withoutTurbines();
  }

  @Override
  public Hydro withoutTarget(Hydro unit) {
    return unit.withFinalVolume(null);
  }

  @Override
  public List<Carried<?>> carried(Hydro unit) {
    return List.of(Carried.VOLUME, Carried.RELEASES);
  }

  @Override
  public Hydro resume(Hydro unit, UnitState state, double intervalHours) {
    return unit.withState(
        state.getOr(Carried.VOLUME, unit.initialVolume()),
        state.getOr(Carried.RELEASES, unit.priorRelease()));
  }

  @Override
  public UnitState after(
      Hydro unit, UnitState before, Interval done, double intervalHours, double share) {
    List<Double> released = new ArrayList<>(before.getOr(Carried.RELEASES, unit.priorRelease()));
    double rate =
        done.discharge().getOrDefault(unit.id(), 0.0) + done.spill().getOrDefault(unit.id(), 0.0);
    released.add(before.getOr(Carried.RELEASED, 0.0) + share * rate);
    int arrived = Math.max(0, released.size() - unit.delayIntervals(intervalHours));
    return UnitState.NONE
        .with(Carried.VOLUME, done.volume().get(unit.id()))
        .with(Carried.RELEASES, released.subList(arrived, released.size()));
  }

  @Override
  public UnitState partway(Hydro unit, UnitState start, UnitState end, double hours, double share) {
    UnitState state = UnitKind.super.partway(unit, start, end, hours, share);
    List<Double> releases = end.getOr(Carried.RELEASES, List.of());
    if (releases.isEmpty()) {
      return state;
    }
    double before = start.getOr(Carried.RELEASED, 0.0);
    return state.with(
        Carried.RELEASED, before + share * (releases.get(releases.size() - 1) - before));
  }

  /** What the plant has already released in the first interval arrives downstream as inflow. */
  @Override
  public Series withElapsed(Hydro unit, UnitState state, Series series, double intervalHours) {
    Double released = state.get(Carried.RELEASED);
    String downstream = unit.downstream();
    int arrival = unit.delayIntervals(intervalHours);
    if (released == null || downstream == null || arrival >= series.length()) {
      return series;
    }
    double[] inflow = new double[series.length()];
    Arrays.setAll(inflow, t -> series.valueOr(Series.Kind.INFLOW, downstream, t, 0));
    inflow[arrival] += released;
    return series.with(Series.Kind.INFLOW, downstream, inflow);
  }

  /** It is taken to spill what its turbines would have passed, so its water goes on as planned. */
  @Override
  public UnitState halted(Hydro unit, UnitState left, UnitState planned) {
    return planned;
  }

  /** Releases per hour over the new intervals, with the same water in transit. */
  @Override
  public UnitState resampled(UnitState state, int oldMinutes, int newMinutes) {
    List<Double> released = state.get(Carried.RELEASES);
    if (released == null) {
      return state;
    }
    int minutes = released.size() * oldMinutes;
    double[] rates = new double[(minutes + newMinutes - 1) / newMinutes];
    for (int ago = 0; ago < minutes; ago++) {
      rates[rates.length - 1 - ago / newMinutes] +=
          released.get(released.size() - 1 - ago / oldMinutes) / newMinutes;
    }
    return state.with(Carried.RELEASES, Arrays.stream(rates).boxed().toList());
  }

  @Override
  public List<Gauge> gauges(Hydro unit) {
    Range limits = new Range(unit.minVolume(), unit.maxVolume());
    return List.of(
        new Gauge(
            Carried.VOLUME,
            unit.initialVolume(),
            limits,
            Attribute.VOLUME,
            SystemSize.waterTolerance(unit)));
  }
}
