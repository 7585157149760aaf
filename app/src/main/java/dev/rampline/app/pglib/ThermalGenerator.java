package dev.rampline.app.pglib;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Commitment;
import dev.rampline.model.Commitment.ColdStart;
import dev.rampline.model.CostCurve;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Thermal;
import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.JsonInput;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An entry of {@code thermal_generators}. */
final class ThermalGenerator {
  static final List<String> FIELDS =
      List.of(
          "name",
          "must_run",
          "power_output_minimum",
          "power_output_maximum",
          "piecewise_production",
          "ramp_up_limit",
          "ramp_down_limit",
          "ramp_startup_limit",
          "ramp_shutdown_limit",
          "startup",
          "time_up_minimum",
          "time_down_minimum",
          "unit_on_t0",
          "power_output_t0",
          "time_up_t0",
          "time_down_t0");

  /**
   * The unit checks its fields against each other, but a fault should name them as the file does.
   */
  private static final Map<String, String> NAMES_IN_FILE =
      Map.of(
          "minMw", "power_output_minimum",
          "maxMw", "power_output_maximum",
          "costCurve", "piecewise_production",
          "commitment: startupMw", "ramp_startup_limit",
          "commitment: shutdownMw", "ramp_shutdown_limit",
          "initialMw", "power_output_t0",
          "commitment: initiallyOn is false", "unit_on_t0 is 0");

  private final JsonInput json;
  private final boolean mustRun;
  private final boolean initiallyOn;

  ThermalGenerator(JsonInput json) {
    this.json = json;
    mustRun = flag("must_run");
    initiallyOn = flag("unit_on_t0");
  }

  /** Such a unit keeps its commitment, since its start has a cost and a limit like any other. */
  boolean mustStart() {
    return mustRun && !initiallyOn;
  }

  Thermal unit(String id) {
    Checks.id("its name", id);
    try {
      return Thermal.of(
              id, amount("power_output_minimum"), amount("power_output_maximum"), Quadratic.ZERO)
          .withCostCurve(new CostCurve(entries("piecewise_production", ThermalGenerator::point)))
          .withRamp(
              new Ramp(
                  amount("ramp_up_limit"), amount("ramp_down_limit"), amount("power_output_t0")))
          .withCommitment(mustRun && initiallyOn ? null : commitment());
    } catch (BadInputException error) {
      String message = String.valueOf(error.getMessage());
      for (Map.Entry<String, String> name : NAMES_IN_FILE.entrySet()) {
        message = message.replace(name.getKey(), name.getValue());
      }
      throw new BadInputException(message);
    }
  }

  private Commitment commitment() {
    List<ColdStart> starts =
        entries("startup", start -> new ColdStart(amount(start, "lag"), amount(start, "cost")));
    for (int i = 1; i < starts.size(); i++) {
      if (starts.get(i).afterHours() <= starts.get(i - 1).afterHours()) {
        throw Checks.fault(
            "startup[" + i + "]: lag", starts.get(i).afterHours(), "must be above the one before");
      }
    }
    return Commitment.FREE
        .withStartCost(starts.get(0).cost())
        .withColdStarts(starts.subList(1, starts.size()))
        .withMinUpHours(amount("time_up_minimum"))
        .withMinDownHours(amount("time_down_minimum"))
        .withStartupMw(amount("ramp_startup_limit"))
        .withShutdownMw(amount("ramp_shutdown_limit"))
        .withInitiallyOn(initiallyOn)
        .withInitialHours(amount(initiallyOn ? "time_up_t0" : "time_down_t0"));
  }

  private static CostCurve.Point point(JsonInput point) {
    return new CostCurve.Point(point.number("mw"), point.number("cost"));
  }

  private <T> List<T> entries(String field, Function<JsonInput, T> reader) {
    json.required(field);
    List<T> entries = json.objects(field, reader);
    if (entries.isEmpty()) {
      throw new BadInputException(field + " is empty, but needs at least one entry");
    }
    return entries;
  }

  private boolean flag(String field) {
    if (json.required(field) instanceof Boolean value) {
      return value;
    }
    double value = json.number(field);
    if (value != 0 && value != 1) {
      throw Checks.fault(field, value, "must be 0 or 1");
    }
    return value == 1;
  }

  private double amount(String field) {
    return amount(json, field);
  }

  private static double amount(JsonInput json, String field) {
    double value = json.number(field);
    Checks.notNegative(field, value);
    return value;
  }
}
