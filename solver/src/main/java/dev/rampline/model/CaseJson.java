package dev.rampline.model;

import dev.rampline.model.internal.Words;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes cases. A fault is a {@link BadInputException} that names its place. */
public final class CaseJson {
  static final int FORMAT = 1;

  private CaseJson() {}

  /** Reads a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
  public static Case read(Path file) {
    return JsonText.read(file, CaseJson::readCase);
  }

  public static Case parse(String json) {
    return readCase(
        JsonText.parse(new StringReader(json.startsWith("\uFEFF") ? json.substring(1) : json)));
  }

  /** The text that {@link #parse} turns back into an equal case. */
  public static String write(Case system) {
    Network network = system.network();
    Losses losses = system.losses();
    Series series = system.series();
    return new JsonOutput()
        .put("format", FORMAT)
        .put("name", system.name())
        .putUnless("description", system.description(), "")
        .putUnless("source", system.source(), "")
        .putUnless("intervalMinutes", system.intervalMinutes(), CaseBuilder.INTERVAL_MINUTES)
        .putUnless("emissionUnit", system.emissionUnit(), CaseBuilder.EMISSION_UNIT)
        .putUnless("objective", system.objective().asMap(), Weights.COST.asMap())
        .putUnless("unservedCost", system.unservedCost(), CaseBuilder.UNSERVED_COST)
        .putEach("thermal", system.thermal(), connected(network, FuelUnitJson::write))
        .putEach("chp", system.chp(), connected(network, FuelUnitJson::write))
        .putEach("boilers", system.boilers(), FuelUnitJson::write)
        .putEach("hydro", system.hydro(), connected(network, HydroJson::write))
        .putEach("wind", system.wind(), connected(network, RenewableJson::write))
        .putEach("solar", system.solar(), connected(network, RenewableJson::write))
        .putEach("storage", system.storage(), connected(network, StorageJson::write))
        .put("losses", losses == null ? null : write(losses))
        .put("network", network == null ? null : NetworkJson.write(network))
        .put("series", series == null ? null : SeriesJson.write(series))
        .text();
  }

  /** The JSON Schema of case files, which gives an editor completion and checks. */
  public static String schema() {
    return Resources.text("case.schema.json");
  }

  static void requireKnownFormat(JsonInput json) {
    if (json.number("format", FORMAT) != FORMAT) {
      throw new BadInputException(
          "format is "
              + Words.number(json.number("format"))
              + ", but this version reads only format "
              + FORMAT);
    }
  }

  static Weights readWeights(JsonInput json) {
    Map<String, Double> weights = new LinkedHashMap<>();
    json.names().forEach(name -> weights.put(name, json.number(name, 0)));
    return Weights.of(weights);
  }

  private static Case readCase(JsonInput json) {
    requireKnownFormat(json);
    json.allow(
        "$schema",
        "format",
        "name",
        "description",
        "source",
        "intervalMinutes",
        "emissionUnit",
        "objective",
        "unservedCost",
        "thermal",
        "chp",
        "boilers",
        "hydro",
        "wind",
        "solar",
        "storage",
        "losses",
        "network",
        "series");
    NetworkJson grid = new NetworkJson(json.has("network"));
    return new Case(
        json.text("name"),
        json.text("description", ""),
        json.text("source", ""),
        json.has("intervalMinutes")
            ? json.integer("intervalMinutes")
            : CaseBuilder.INTERVAL_MINUTES,
        json.text("emissionUnit", CaseBuilder.EMISSION_UNIT),
        json.has("objective") ? json.object("objective", CaseJson::readWeights) : Weights.COST,
        json.number("unservedCost", CaseBuilder.UNSERVED_COST),
        json.objects("thermal", grid.connected(FuelUnitJson::readThermal)),
        json.objects("chp", grid.connected(FuelUnitJson::readChp)),
        json.objects("boilers", FuelUnitJson::readBoiler),
        json.objects("hydro", grid.connected(HydroJson::read)),
        json.objects("wind", grid.connected(RenewableJson::readWind)),
        json.objects("solar", grid.connected(RenewableJson::readSolar)),
        json.objects("storage", grid.connected(StorageJson::read)),
        json.objectOrNull("losses", CaseJson::readLosses),
        json.objectOrNull("network", grid::read),
        json.objectOrNull("series", SeriesJson::read));
  }

  private static Losses readLosses(JsonInput json) {
    json.allow("units", "b", "b0", "b00");
    return new Losses(
        json.texts("units"), json.rows("b"), json.numbers("b0"), json.number("b00", 0));
  }

  private static JsonOutput write(Losses losses) {
    return new JsonOutput()
        .put("units", losses.units())
        .put("b", losses.b())
        .putUnless("b0", losses.b0(), Collections.nCopies(losses.units().size(), 0.0))
        .putNonZero("b00", losses.b00());
  }

  private static <U extends Unit> Function<U, Object> connected(
      @Nullable Network network, Function<U, JsonOutput> writer) {
    return unit ->
        network == null
            ? writer.apply(unit)
            : NetworkJson.withConnection(writer.apply(unit), unit, network);
  }
}
