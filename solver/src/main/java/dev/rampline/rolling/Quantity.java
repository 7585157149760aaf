package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.quantities.Input;
import java.util.List;

/** What a forecast can be about. */
public enum Quantity {
  LOAD,
  HEAT_DEMAND,
  WIND_SPEED,
  IRRADIANCE,
  TEMPERATURE,
  INFLOW,
  DRIVING,
  GENERATION,
  MUST_TAKE,
  RESERVE,
  IMPORT_PRICE,
  EXPORT_PRICE,
  FUEL_PRICE;

  private final Input input = Input.valueOf(name());
  private final String label = Words.hyphenated(this);

  /** The name in topics and feeds, such as {@code wind-speed}. */
  public String label() {
    return label;
  }

  /** The unit of its values. That of water is each case's own. */
  public String measure() {
    return input.measure();
  }

  /** The units of a case that it bears on. */
  public List<? extends Unit> units(Case system) {
    return system.fleet().taking(input);
  }

  /** Whether the same time a day earlier is a better guess at it than its last value is. */
  boolean repeatsDaily() {
    return this == IMPORT_PRICE || this == EXPORT_PRICE;
  }

  /** Its declaration, of which this is the public name. Not API. */
  public Input input() {
    return input;
  }
}
