package dev.rampline.model.kinds;

import dev.rampline.model.Commitment;
import dev.rampline.model.Ramp;
import dev.rampline.model.Thermal;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Units that burn fuel to make only power. */
final class ThermalKind extends GeneratorKind<Thermal> {
  @Override
  public Class<Thermal> type() {
    return Thermal.class;
  }

  @Override
  public String name() {
    return "thermal";
  }

  @Override
  public Thermal read(JsonInput json) {
    return FuelUnitJson.readThermal(json);
  }

  @Override
  public JsonOutput write(Thermal unit) {
    return FuelUnitJson.write(unit);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW, Attribute.ON, Attribute.RESERVE_MW);
  }

  @Override
  public double maxReserveMw(Thermal unit) {
    return unit.maxReserveMw();
  }

  @Override
  Thermal withRamp(Thermal unit, Ramp ramp) {
    return unit.withRamp(ramp);
  }

  @Override
  Thermal withCommitment(Thermal unit, @Nullable Commitment commitment) {
    return unit.withCommitment(commitment);
  }
}
