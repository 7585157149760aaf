package dev.rampline.model.quantities;

import dev.rampline.model.Series;
import dev.rampline.model.internal.Words;
import java.util.List;
import java.util.Map;

/** An input that is true or false for a unit in each interval. */
public enum Flag {
  AVAILABLE("False takes a unit of any kind out of service", true),
  MUST_RUN("True keeps a thermal or CHP unit on", false);

  private final String meaning;
  private final boolean usual;

  Flag(String meaning, boolean usual) {
    this.meaning = meaning;
    this.usual = usual;
  }

  /** Its name in a case file. */
  public String field() {
    return Words.camelCase(this);
  }

  public String meaning() {
    return meaning;
  }

  /** By unit id, for the units that the series lists. */
  public Map<String, List<Boolean>> in(Series series) {
    return series.flags().getOrDefault(this, Map.of());
  }

  /** Its value for a unit in interval {@code t}, counted from 0. */
  public boolean at(Series series, String unit, int t) {
    List<Boolean> flags = in(series).get(unit);
    return flags == null ? usual : flags.get(t);
  }
}
