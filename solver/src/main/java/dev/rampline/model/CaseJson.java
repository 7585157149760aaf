package dev.rampline.model;

import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.internal.JsonText;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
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
    JsonOutput json =
        new JsonOutput()
            .put("format", FORMAT)
            .put("name", system.name())
            .putUnless("description", system.description(), "")
            .putUnless("source", system.source(), "")
            .putUnless("intervalMinutes", system.intervalMinutes(), CaseBuilder.INTERVAL_MINUTES)
            .putUnless("emissionUnit", system.emissionUnit(), CaseBuilder.EMISSION_UNIT)
            .putUnless("objective", system.objective().asMap(), Weights.COST.asMap())
            .putUnless("unservedCost", system.unservedCost(), CaseBuilder.UNSERVED_COST);
    for (UnitKind<?> kind : UnitKinds.ALL) {
      json.putEach(kind.field(), system.fleet().of(kind.type()), unit -> write(unit, network));
    }
    return json.put(
            "reserve",
            system.reserve().equals(ReservePolicy.DEFAULT) ? null : write(system.reserve()))
        .putEach("budgets", system.budgets(), BudgetJson::write)
        .put("losses", losses == null ? null : write(losses))
        .put("network", network == null ? null : NetworkJson.write(network))
        .put("series", series == null ? null : SeriesJson.write(series))
        .text();
  }

  /** The JSON Schema of case files, which gives an editor completion and checks. */
  public static String schema() {
    return CaseSchema.text();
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
    json.allow(fields());
    NetworkJson grid = new NetworkJson(json.has("network"));
    CaseBuilder builder =
        Case.builder(json.text("name"))
            .description(json.text("description", ""))
            .source(json.text("source", ""))
            .intervalMinutes(
                json.has("intervalMinutes")
                    ? json.integer("intervalMinutes")
                    : CaseBuilder.INTERVAL_MINUTES)
            .emissionUnit(json.text("emissionUnit", CaseBuilder.EMISSION_UNIT))
            .objective(
                json.has("objective")
                    ? json.object("objective", CaseJson::readWeights)
                    : Weights.COST)
            .unservedCost(json.number("unservedCost", CaseBuilder.UNSERVED_COST));
    List<Unit> units = new ArrayList<>();
    for (UnitKind<?> kind : UnitKinds.ALL) {
      Function<JsonInput, Unit> reader = kind::read;
      units.addAll(json.objects(kind.field(), kind.makesPower() ? grid.connected(reader) : reader));
    }
    return builder
        .units(units)
        .reserve(
            json.has("reserve")
                ? json.object("reserve", CaseJson::readReserve)
                : ReservePolicy.DEFAULT)
        .budgets(json.objects("budgets", BudgetJson::read))
        .losses(json.objectOrNull("losses", CaseJson::readLosses))
        .network(json.objectOrNull("network", grid::read))
        .series(json.objectOrNull("series", SeriesJson::read))
        .build();
  }

  private static List<String> fields() {
    List<String> fields =
        new ArrayList<>(
            List.of(
                "$schema",
                "format",
                "name",
                "description",
                "source",
                "intervalMinutes",
                "emissionUnit",
                "objective",
                "unservedCost"));
    UnitKinds.ALL.forEach(kind -> fields.add(kind.field()));
    fields.addAll(List.of("reserve", "budgets", "losses", "network", "series"));
    return fields;
  }

  private static ReservePolicy readReserve(JsonInput json) {
    json.allow("coverLargestUnit", "sustainHours", "shortfallCost");
    return new ReservePolicy(
        json.has("coverLargestUnit") && json.flag("coverLargestUnit"),
        json.number("sustainHours", ReservePolicy.DEFAULT.sustainHours()),
        json.numberOrNull("shortfallCost"));
  }

  private static Losses readLosses(JsonInput json) {
    json.allow("units", "b", "b0", "b00");
    return new Losses(
        json.texts("units"), json.rows("b"), json.numbers("b0"), json.number("b00", 0));
  }

  private static JsonOutput write(ReservePolicy reserve) {
    return new JsonOutput()
        .putUnless("coverLargestUnit", reserve.coverLargestUnit(), false)
        .putUnless("sustainHours", reserve.sustainHours(), ReservePolicy.DEFAULT.sustainHours())
        .put("shortfallCost", reserve.shortfallCost());
  }

  private static JsonOutput write(Losses losses) {
    return new JsonOutput()
        .put("units", losses.units())
        .put("b", losses.b())
        .putUnless("b0", losses.b0(), Collections.nCopies(losses.units().size(), 0.0))
        .putNonZero("b00", losses.b00());
  }

  private static JsonOutput write(Unit unit, @Nullable Network network) {
    JsonOutput json = UnitKinds.of(unit).write(unit);
    return network == null ? json : NetworkJson.withConnection(json, unit, network);
  }
}
