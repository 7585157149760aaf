package dev.rampline.model.kinds;

import dev.rampline.model.HeatPump;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import java.util.List;

/** Heat pumps and electric boilers. */
final class HeatPumpKind implements UnitKind<HeatPump> {
  @Override
  public Class<HeatPump> type() {
    return HeatPump.class;
  }

  @Override
  public String name() {
    return "heat pump";
  }

  @Override
  public String field() {
    return "heatPumps";
  }

  @Override
  public HeatPump read(JsonInput json) {
    json.allow("id", "maxMwth", "cop");
    return new HeatPump(json.text("id"), json.number("maxMwth"), json.number("cop"));
  }

  @Override
  public JsonOutput write(HeatPump unit) {
    return new JsonOutput()
        .put("id", unit.id())
        .put("maxMwth", unit.maxMwth())
        .put("cop", unit.cop());
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW, Attribute.HEAT_MWTH);
  }

  @Override
  public List<Input> inputs() {
    return List.of();
  }

  @Override
  public double ratingMw(HeatPump unit) {
    return 0;
  }

  @Override
  public double mostOf(HeatPump unit, Input demand) {
    return demand == Input.HEAT_DEMAND ? unit.maxMwth() : 0;
  }

  @Override
  public HeatPump stopped(HeatPump unit) {
    return new HeatPump(unit.id(), 0, unit.cop());
  }
}
