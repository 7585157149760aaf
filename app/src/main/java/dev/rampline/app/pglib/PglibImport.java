package dev.rampline.app.pglib;

import dev.rampline.app.imports.ImportWarnings;
import dev.rampline.app.imports.ImportedCase;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonText;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A PGLib-UC instance as an hourly case on one bus. Not API. */
public final class PglibImport implements ImportedCase {
  private static final String THERMAL = "thermal_generators";
  private static final String RENEWABLE = "renewable_generators";
  private static final String LEAST = "power_output_minimum";
  private static final String MOST = "power_output_maximum";
  private static final List<String> FIELDS =
      List.of("time_periods", "demand", "reserves", THERMAL, RENEWABLE);
  private static final String CREDIT =
      "The format is that of PGLib-UC (github.com/power-grid-lib/pglib-uc), whose instances the"
          + " IEEE PES Task Force on Benchmarks for Validation of Emerging Power System Algorithms"
          + " publishes under CC BY 4.0. Its README names the authors of each data set.";

  /** The library allows no shortfall, so this lies far above the cost of any of its units. */
  private static final double UNSERVED_COST = 100_000;

  private final ImportWarnings warnings = new ImportWarnings();
  private final SeriesDraft series = new SeriesDraft();
  private final int periods;
  private final Case system;

  /**
   * Converts a file's text.
   *
   * @throws BadInputException for a field that is missing or makes no sense
   */
  public PglibImport(String name, String text) {
    JsonInput json = JsonText.parse(new StringReader(text));
    if (!fits(json)) {
      throw new BadInputException(
          json.has("name") && (json.has("format") || json.has("series"))
              ? "is a Rampline case already, and needs no import"
              : "is JSON, but not a PGLib-UC file: it has no " + THERMAL);
    }
    periods = json.integer("time_periods");
    Checks.positive("time_periods", periods);
    series.put(Input.LOAD, hourly(json, "demand")).put(Input.RESERVE, hourly(json, "reserves"));
    List<Unit> units = new ArrayList<>(generators(json, THERMAL, this::thermal));
    units.addAll(generators(json, RENEWABLE, this::renewable));
    warnOfOthers(json, FIELDS, "");
    system =
        Case.builder(name)
            .description("Imported from a PGLib-UC file.")
            .source(CREDIT)
            .unservedCost(UNSERVED_COST)
            .units(units)
            .series(series.build())
            .build();
  }

  /** Whether this is meant to be a PGLib-UC file, however faulty. */
  public static boolean fits(JsonInput json) {
    return Stream.of("time_periods", THERMAL, RENEWABLE).anyMatch(json::has);
  }

  @Override
  public Case system() {
    return system;
  }

  @Override
  public List<String> warnings() {
    return warnings.lines();
  }

  private static List<Unit> generators(
      JsonInput json, String field, BiFunction<String, JsonInput, Unit> reader) {
    return json.object(
        field,
        byId ->
            byId.names().stream()
                .map(id -> byId.object(id, generator -> reader.apply(id, generator)))
                .toList());
  }

  private Unit thermal(String id, JsonInput json) {
    ThermalGenerator generator = new ThermalGenerator(json);
    Unit unit = generator.unit(id);
    if (generator.mustStart()) {
      series.put(Flag.MUST_RUN, id, Collections.nCopies(periods, true));
      warnings.add("used series.mustRun for must-run units that begin off", id);
    }
    warnOfOthers(json, ThermalGenerator.FIELDS, id + " ");
    return unit;
  }

  private Unit renewable(String id, JsonInput json) {
    List<Double> least = hourly(json, LEAST);
    List<Double> most = hourly(json, MOST);
    series.put(Series.Kind.GENERATION, id, most).put(Series.Kind.MUST_TAKE, id, least);
    warnings.addIf(
        IntStream.range(0, periods).anyMatch(t -> least.get(t) > most.get(t)),
        "let " + MOST + " hold where " + LEAST + " is above it",
        id);
    warnOfOthers(json, List.of("name", LEAST, MOST), id + " ");
    return new Renewable(id, 0);
  }

  private List<Double> hourly(JsonInput json, String field) {
    json.required(field);
    List<Double> values = json.numbers(field);
    if (values.size() != periods) {
      throw new BadInputException(
          field + " has " + values.size() + " values, but time_periods is " + periods);
    }
    return Checks.atLeast(field, values, 0);
  }

  private void warnOfOthers(JsonInput json, List<String> known, String owner) {
    json.without(known).names().forEach(field -> warnings.add("dropped fields", owner + field));
  }
}
