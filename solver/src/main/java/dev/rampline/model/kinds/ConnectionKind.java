package dev.rampline.model.kinds;

import dev.rampline.model.GridConnection;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Connections to a wider grid or market. */
final class ConnectionKind implements UnitKind<GridConnection> {
  @Override
  public Class<GridConnection> type() {
    return GridConnection.class;
  }

  @Override
  public String name() {
    return "connection";
  }

  @Override
  public String field() {
    return "connections";
  }

  @Override
  public GridConnection read(JsonInput json) {
    json.allow("id", "maxImportMw", "maxExportMw", "importFee", "emissionPerMwh", "maxReserveMw");
    return new GridConnection(
        json.text("id"),
        json.number("maxImportMw"),
        json.number("maxExportMw", 0),
        json.number("importFee", 0),
        json.number("emissionPerMwh", 0),
        json.number("maxReserveMw", 0));
  }

  @Override
  public JsonOutput write(GridConnection unit) {
    return new JsonOutput()
        .put("id", unit.id())
        .put("maxImportMw", unit.maxImportMw())
        .putNonZero("maxExportMw", unit.maxExportMw())
        .putNonZero("importFee", unit.importFee())
        .putNonZero("emissionPerMwh", unit.emissionPerMwh())
        .putNonZero("maxReserveMw", unit.maxReserveMw());
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW, Attribute.RESERVE_MW);
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.IMPORT_PRICE, Input.EXPORT_PRICE);
  }

  @Override
  public @Nullable String reasonToNeed(GridConnection unit, Input input) {
    return input == Input.IMPORT_PRICE ? "no price of its own" : null;
  }

  @Override
  public boolean emits(GridConnection unit) {
    return unit.emissionPerMwh() > 0;
  }

  @Override
  public double ratingMw(GridConnection unit) {
    return unit.maxImportMw();
  }

  @Override
  public double maxReserveMw(GridConnection unit) {
    return unit.maxReserveMw();
  }

  @Override
  public double mostOf(GridConnection unit, Input demand) {
    return demand == Input.LOAD ? Math.max(unit.maxImportMw(), unit.maxExportMw()) : 0;
  }

  @Override
  public GridConnection stopped(GridConnection unit) {
    return new GridConnection(unit.id(), 0, 0, unit.importFee(), unit.emissionPerMwh(), 0);
  }
}
