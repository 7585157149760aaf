package dev.rampline.model;

import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The JSON of a case's series. */
final class SeriesJson {
  private SeriesJson() {}

  static Series read(JsonInput json) {
    json.allow(
        "start",
        "load",
        "heatDemand",
        "windSpeed",
        "windSpeedSd",
        "irradiance",
        "irradianceSd",
        "temperature",
        "inflow",
        "driving",
        "available");
    Map<Series.Kind, Map<String, List<Double>>> perUnit = new EnumMap<>(Series.Kind.class);
    for (Series.Kind kind : Series.Kind.values()) {
      Map<String, List<Double>> values = json.map(kind.fieldName(), JsonInput::numbers);
      if (!values.isEmpty()) {
        perUnit.put(kind, values);
      }
    }
    return new Series(
        json.has("start") ? instant(json.text("start")) : null,
        json.numbers("load"),
        json.numbers("heatDemand"),
        perUnit,
        json.map("available", JsonInput::flags));
  }

  static JsonOutput write(Series series) {
    Instant start = series.start();
    JsonOutput json =
        new JsonOutput()
            .put("start", start == null ? null : start.toString())
            .put("load", series.load())
            .putAny("heatDemand", series.heatDemand());
    for (Series.Kind kind : Series.Kind.values()) {
      json.putAny(kind.fieldName(), series.perUnit().getOrDefault(kind, Map.of()));
    }
    return json.putAny("available", series.available());
  }

  private static Instant instant(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException error) {
      throw new BadInputException(
          "start must be a time with its offset, like 2026-03-29T00:00:00Z, not "
              + Words.quoted(text));
    }
  }
}
