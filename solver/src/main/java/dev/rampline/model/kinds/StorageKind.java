package dev.rampline.model.kinds;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.Interval;
import dev.rampline.model.Range;
import dev.rampline.model.Storage;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.UnitState;
import java.util.List;

/** Batteries and vehicle fleets. One with no capacity has no state. */
final class StorageKind implements UnitKind<Storage> {
  @Override
  public Class<Storage> type() {
    return Storage.class;
  }

  @Override
  public String name() {
    return "storage";
  }

  @Override
  public Storage read(JsonInput json) {
    return StorageJson.read(json);
  }

  @Override
  public JsonOutput write(Storage unit) {
    return StorageJson.write(unit);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW, Attribute.STORED_MWH, Attribute.RESERVE_MW);
  }

  @Override
  public double maxReserveMw(Storage unit) {
    return unit.maxReserveMw();
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.DRIVING);
  }

  @Override
  public double ratingMw(Storage unit) {
    return unit.maxMw();
  }

  /** A fleet that only charges on the grid may still spend its whole store in an hour's driving. */
  @Override
  public double mostOf(Storage unit, Input demand) {
    double mw = Math.max(Math.abs(unit.minMw()), Math.abs(unit.maxMw()));
    if (demand == Input.DRIVING) {
      return Math.max(mw, requireNonNullElse(unit.capacityMwh(), 0.0));
    }
    return demand == Input.LOAD ? mw : 0;
  }

  /** It can neither charge nor discharge, so it is excused its final charge. */
  @Override
  public Storage stopped(Storage unit) {
    return withoutTarget(unit).withoutPower();
  }

  @Override
  public Storage withoutTarget(Storage unit) {
    return unit.withFinalMwh(null);
  }

  @Override
  public List<Carried<?>> carried(Storage unit) {
    return unit.capacityMwh() == null ? List.of() : List.of(Carried.STORED_MWH);
  }

  @Override
  public Storage resume(Storage unit, UnitState state, double intervalHours) {
    return unit.withInitialMwh(state.getOr(Carried.STORED_MWH, unit.initialMwh()));
  }

  @Override
  public UnitState after(
      Storage unit, UnitState before, Interval done, double intervalHours, double share) {
    return UnitState.NONE.with(Carried.STORED_MWH, done.storedMwh().get(unit.id()));
  }

  @Override
  public UnitState partway(
      Storage unit, UnitState start, UnitState end, double hours, double share) {
    return new StandingLoss(unit.lossPerHour()).partway(start, end, hours, share);
  }

  @Override
  public UnitState idled(Storage unit, UnitState state, double hours) {
    return unit.capacityMwh() == null
        ? state
        : new StandingLoss(unit.lossPerHour()).idled(state, unit.initialMwh(), hours);
  }

  @Override
  public List<Gauge> gauges(Storage unit) {
    Double capacityMwh = unit.capacityMwh();
    if (capacityMwh == null) {
      return List.of();
    }
    Range limits = new Range(unit.minMwh(), capacityMwh);
    return List.of(
        new Gauge(Carried.STORED_MWH, unit.initialMwh(), limits, Attribute.STORED_MWH, null));
  }
}
