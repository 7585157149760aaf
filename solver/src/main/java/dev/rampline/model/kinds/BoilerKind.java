package dev.rampline.model.kinds;

import dev.rampline.model.Boiler;
import dev.rampline.model.Quadratic;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import java.util.List;

/** Units that make only heat. */
final class BoilerKind implements UnitKind<Boiler> {
  @Override
  public Class<Boiler> type() {
    return Boiler.class;
  }

  @Override
  public String name() {
    return "boiler";
  }

  @Override
  public String field() {
    return "boilers";
  }

  @Override
  public Boiler read(JsonInput json) {
    return FuelUnitJson.readBoiler(json);
  }

  @Override
  public JsonOutput write(Boiler unit) {
    return FuelUnitJson.write(unit);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.HEAT_MWTH);
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.FUEL_PRICE);
  }

  @Override
  public double ratingMw(Boiler unit) {
    return 0;
  }

  @Override
  public double mostOf(Boiler unit, Input demand) {
    return demand == Input.HEAT_DEMAND ? unit.maxMwth() : 0;
  }

  @Override
  public Boiler stopped(Boiler unit) {
    return new Boiler(unit.id(), 0, 0, Quadratic.ZERO);
  }
}
