package dev.rampline.model.kinds;

import dev.rampline.model.Chp;
import dev.rampline.model.Commitment;
import dev.rampline.model.Ramp;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Combined heat and power units. */
final class ChpKind extends GeneratorKind<Chp> {
  @Override
  public Class<Chp> type() {
    return Chp.class;
  }

  @Override
  public String name() {
    return "chp";
  }

  @Override
  public Chp read(JsonInput json) {
    return FuelUnitJson.readChp(json);
  }

  @Override
  public JsonOutput write(Chp unit) {
    return FuelUnitJson.write(unit);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW, Attribute.HEAT_MWTH, Attribute.ON, Attribute.RESERVE_MW);
  }

  @Override
  public double maxReserveMw(Chp unit) {
    return unit.maxReserveMw();
  }

  @Override
  public double mostOf(Chp unit, Input demand) {
    return demand == Input.HEAT_DEMAND
        ? unit.region().stream().mapToDouble(Chp.Point::mwth).max().orElse(0)
        : super.mostOf(unit, demand);
  }

  @Override
  Chp withRamp(Chp unit, Ramp ramp) {
    return unit.withRamp(ramp);
  }

  @Override
  Chp withCommitment(Chp unit, @Nullable Commitment commitment) {
    return unit.withCommitment(commitment);
  }
}
