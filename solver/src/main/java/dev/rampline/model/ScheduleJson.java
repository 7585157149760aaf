package dev.rampline.model;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.internal.JsonText;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.ScheduleExtras;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.model.quantities.Outputs;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads and writes schedules. Reading ignores fields it does not know, so that another tool's
 * schedule can be checked; a total that the file leaves out is NaN.
 */
public final class ScheduleJson {
  private ScheduleJson() {}

  public static Schedule read(Path file) {
    return read(file, Weights.COST);
  }

  /** Reads a schedule, taking {@code usualWeights} if it states none. */
  public static Schedule read(Path file, Weights usualWeights) {
    return JsonText.read(file, json -> readSchedule(json, usualWeights));
  }

  public static String write(Schedule schedule) {
    return new JsonOutput()
        .put("format", CaseJson.FORMAT)
        .put("case", schedule.caseName())
        .put("status", schedule.status().name())
        .putEach("shortfalls", schedule.shortfalls(), ScheduleJson::writeShortfall)
        .putAny("warnings", schedule.warnings())
        .put("weights", schedule.weights().asMap())
        .putFinite("objective", schedule.objective())
        .putFinite("cost", schedule.cost())
        .putFinite("emission", schedule.emission())
        .put("lowerBound", schedule.lowerBound())
        .put("solveMillis", schedule.solveMillis())
        .putAny("budgets", BudgetJson.writeUses(schedule.budgets()))
        .putEach("intervals", schedule.intervals(), ScheduleJson::writeInterval)
        .text();
  }

  private static Schedule readSchedule(JsonInput json, Weights usualWeights) {
    CaseJson.requireKnownFormat(json);
    if (!json.has("intervals")) {
      throw new BadInputException("intervals is missing, so this is not a schedule");
    }
    List<Shortfall> shortfalls = json.objects("shortfalls", ScheduleJson::readShortfall);
    return new Schedule(
        json.text("case", ""),
        readStatus(json.text("status", shortfalls.isEmpty() ? "FEASIBLE" : "INFEASIBLE")),
        shortfalls,
        json.texts("warnings"),
        json.has("weights") ? json.object("weights", CaseJson::readWeights) : usualWeights,
        json.number("objective", Double.NaN),
        json.number("cost", Double.NaN),
        json.number("emission", Double.NaN),
        json.numberOrNull("lowerBound"),
        json.number("solveMillis", 0),
        json.objects("intervals", ScheduleJson::readInterval),
        new ScheduleExtras(BudgetJson.readUses(json)));
  }

  private static Schedule.Status readStatus(String status) {
    try {
      return Schedule.Status.valueOf(status);
    } catch (IllegalArgumentException error) {
      throw new BadInputException(
          "status must be FEASIBLE or INFEASIBLE, not " + Words.quoted(status));
    }
  }

  private static Shortfall readShortfall(JsonInput json) {
    return new Shortfall(
        json.integer("interval"),
        json.textOrNull("unit"),
        json.text("what"),
        json.number("amount"));
  }

  private static JsonOutput writeShortfall(Shortfall shortfall) {
    return new JsonOutput()
        .put("interval", shortfall.interval())
        .put("unit", shortfall.unit())
        .put("what", shortfall.what())
        .put("amount", shortfall.amount());
  }

  private static Interval readInterval(JsonInput json) {
    IntervalDraft interval = new IntervalDraft();
    for (Figure figure : Figure.ALL) {
      interval.set(figure, json.numberOrNull(figure.field()));
    }
    for (Attribute<?> attribute : Attribute.ALL) {
      interval.setUnchecked(attribute, attribute.read(json));
    }
    return interval.network(NetworkJson.readState(json)).build();
  }

  /** What is empty or 0 is left out, but for prices and power, which readers count on. */
  private static JsonOutput writeInterval(Interval interval) {
    Outputs outputs = interval.outputs();
    JsonOutput json = new JsonOutput();
    for (Figure price : Figure.inRole(Figure.Role.PRICE)) {
      json.put(price.field(), outputs.get(price));
    }
    json.put(Attribute.POWER_MW.field(), interval.powerMw());
    for (Attribute<?> attribute : Attribute.ALL) {
      json.putAny(attribute.field(), outputs.get(attribute));
    }
    for (Figure imbalance : Figure.inRole(Figure.Role.IMBALANCE)) {
      json.putNonZero(imbalance.field(), requireNonNull(outputs.get(imbalance)));
    }
    NetworkState state = interval.network();
    return state == null ? json : NetworkJson.withState(json, state);
  }
}
