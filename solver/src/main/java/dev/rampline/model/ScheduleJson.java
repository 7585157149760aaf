package dev.rampline.model;

import dev.rampline.model.internal.Words;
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
        json.objects("intervals", ScheduleJson::readInterval));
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
    return new Interval(
        json.number("price", 0),
        json.numberOrNull("heatPrice"),
        json.map("powerMw", JsonInput::number),
        json.map("heatMwth", JsonInput::number),
        json.map("discharge", JsonInput::number),
        json.map("spill", JsonInput::number),
        json.map("blocksOn", JsonInput::flags),
        json.map("volume", JsonInput::number),
        json.map("storedMwh", JsonInput::number),
        json.map("waterValue", JsonInput::number),
        NetworkJson.readState(json),
        json.number("unservedMw", 0),
        json.number("surplusMw", 0),
        json.number("unservedMwth", 0),
        json.number("surplusMwth", 0));
  }

  private static JsonOutput writeInterval(Interval interval) {
    JsonOutput json =
        new JsonOutput()
            .put("price", interval.price())
            .put("heatPrice", interval.heatPrice())
            .put("powerMw", interval.powerMw())
            .putAny("heatMwth", interval.heatMwth())
            .putAny("discharge", interval.discharge())
            .putAny("spill", interval.spill())
            .putAny("blocksOn", interval.blocksOn())
            .putAny("volume", interval.volume())
            .putAny("storedMwh", interval.storedMwh())
            .putAny("waterValue", interval.waterValue())
            .putNonZero("unservedMw", interval.unservedMw())
            .putNonZero("surplusMw", interval.surplusMw())
            .putNonZero("unservedMwth", interval.unservedMwth())
            .putNonZero("surplusMwth", interval.surplusMwth());
    NetworkState state = interval.network();
    return state == null ? json : NetworkJson.withState(json, state);
  }
}
