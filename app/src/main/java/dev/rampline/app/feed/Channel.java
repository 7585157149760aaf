package dev.rampline.app.feed;

import dev.rampline.rolling.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one quantity and one source, gathered as a table is read. */
final class Channel {
  private final Quantity kind;
  private final @Nullable String source;
  private final List<Reading> readings = new ArrayList<>();
  private @Nullable Measure measure;
  private String unitText = "";

  /** {@code measure} is null where nothing has stated it yet. */
  Channel(Quantity kind, @Nullable String source, @Nullable Measure measure) {
    this.kind = kind;
    this.source = source;
    this.measure = measure;
  }

  /** Takes the unit that a row states beside its value; all rows must agree. */
  void stateUnit(Row row, String text) {
    if (text.isEmpty() || text.equals(unitText) || kind == Quantity.INFLOW) {
      return;
    }
    Measure stated = MeasureChoice.stated(kind, text, "line " + row.line());
    if (measure != null && !measure.equals(stated)) {
      throw row.fault("the unit changes from " + measure.name() + " to " + stated.name());
    }
    measure = stated;
    unitText = text;
  }

  Quantity kind() {
    return kind;
  }

  @Nullable String source() {
    return source;
  }

  List<Reading> readings() {
    return readings;
  }

  Measure measure() {
    return measure == null ? Measure.standard(kind) : measure;
  }

  boolean isUnitStated() {
    return measure != null;
  }

  String label() {
    return Kinds.name(kind) + (source == null ? "" : " of " + source);
  }
}
