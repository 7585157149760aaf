package dev.rampline.model.kinds;

import dev.rampline.model.HeatStore;
import dev.rampline.model.Interval;
import dev.rampline.model.Range;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.UnitState;
import java.util.List;

/** Stores of heat. */
final class HeatStoreKind implements UnitKind<HeatStore> {
  @Override
  public Class<HeatStore> type() {
    return HeatStore.class;
  }

  @Override
  public String name() {
    return "heat store";
  }

  @Override
  public String field() {
    return "heatStores";
  }

  @Override
  public HeatStore read(JsonInput json) {
    json.allow(
        "id",
        "minMwth",
        "maxMwth",
        "capacityMwh",
        "minMwh",
        "initialMwh",
        "finalMwh",
        "lossPerHour",
        "finalValue");
    return new HeatStore(
        json.text("id"),
        json.number("minMwth"),
        json.number("maxMwth"),
        json.number("capacityMwh"),
        json.number("minMwh", 0),
        json.number("initialMwh", 0),
        json.numberOrNull("finalMwh"),
        json.number("lossPerHour", 0),
        json.number("finalValue", 0));
  }

  @Override
  public JsonOutput write(HeatStore unit) {
    return new JsonOutput()
        .put("id", unit.id())
        .put("minMwth", unit.minMwth())
        .put("maxMwth", unit.maxMwth())
        .put("capacityMwh", unit.capacityMwh())
        .putNonZero("minMwh", unit.minMwh())
        .putNonZero("initialMwh", unit.initialMwh())
        .put("finalMwh", unit.finalMwh())
        .putNonZero("lossPerHour", unit.lossPerHour())
        .putNonZero("finalValue", unit.finalValue());
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.HEAT_MWTH, Attribute.STORED_MWH);
  }

  @Override
  public List<Input> inputs() {
    return List.of();
  }

  @Override
  public double ratingMw(HeatStore unit) {
    return 0;
  }

  @Override
  public double mostOf(HeatStore unit, Input demand) {
    return demand == Input.HEAT_DEMAND ? Math.max(0, unit.maxMwth()) : 0;
  }

  /** It can neither charge nor discharge, so it is excused its final charge. */
  @Override
  public HeatStore stopped(HeatStore unit) {
    return withoutTarget(unit).withoutFlow();
  }

  @Override
  public HeatStore withoutTarget(HeatStore unit) {
    return unit.withFinalMwh(null);
  }

  @Override
  public List<Carried<?>> carried(HeatStore unit) {
    return List.of(Carried.STORED_MWH);
  }

  @Override
  public HeatStore resume(HeatStore unit, UnitState state, double intervalHours) {
    return unit.withInitialMwh(state.getOr(Carried.STORED_MWH, unit.initialMwh()));
  }

  @Override
  public UnitState after(
      HeatStore unit, UnitState before, Interval done, double intervalHours, double share) {
    return UnitState.NONE.with(Carried.STORED_MWH, done.storedMwh().get(unit.id()));
  }

  @Override
  public UnitState partway(
      HeatStore unit, UnitState start, UnitState end, double hours, double share) {
    return new StandingLoss(unit.lossPerHour()).partway(start, end, hours, share);
  }

  @Override
  public UnitState idled(HeatStore unit, UnitState state, double hours) {
    return new StandingLoss(unit.lossPerHour()).idled(state, unit.initialMwh(), hours);
  }

  @Override
  public List<Gauge> gauges(HeatStore unit) {
    Range limits = new Range(unit.minMwh(), unit.capacityMwh());
    return List.of(
        new Gauge(Carried.STORED_MWH, unit.initialMwh(), limits, Attribute.STORED_MWH, null));
  }
}
