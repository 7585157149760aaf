package dev.rampline.model.kinds;

import dev.rampline.model.Renewable;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plants that are forecast in MW. */
final class RenewableKind implements UnitKind<Renewable> {
  @Override
  public Class<Renewable> type() {
    return Renewable.class;
  }

  @Override
  public String name() {
    return "renewable";
  }

  @Override
  public String field() {
    return "renewables";
  }

  @Override
  public Renewable read(JsonInput json) {
    json.allow("id", "directCost");
    return new Renewable(json.text("id"), json.number("directCost", 0));
  }

  @Override
  public JsonOutput write(Renewable unit) {
    return new JsonOutput().put("id", unit.id()).putNonZero("directCost", unit.directCost());
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW);
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.GENERATION, Input.MUST_TAKE);
  }

  @Override
  public @Nullable String reasonToNeed(Renewable unit, Input input) {
    return input == Input.GENERATION ? "only its forecast to go by" : null;
  }

  /** Only its forecast limits it. */
  @Override
  public double ratingMw(Renewable unit) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Renewable stopped(Renewable unit) {
    return unit;
  }
}
