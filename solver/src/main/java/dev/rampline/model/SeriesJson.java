package dev.rampline.model;

import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.internal.Words;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The JSON of a case's series. */
final class SeriesJson {
  /** ISO 8601, and as databases and spreadsheets write it: with a space, and +0000 or +00. */
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .optionalStart()
          .appendLiteral(' ')
          .optionalEnd()
          .parseLenient()
          .appendOffset("+HH", "Z")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private SeriesJson() {}

  static Series read(JsonInput json) {
    json.allow(fields());
    SeriesDraft series = new SeriesDraft();
    for (Series.Kind kind : Series.Kind.values()) {
      json.map(kind.fieldName(), JsonInput::numbers)
          .forEach((unit, values) -> series.put(kind, unit, values));
    }
    series.start(json.has("start") ? instant(json.text("start")) : null);
    for (Input input : Input.ofSystem()) {
      series.put(input, json.numbers(input.field()));
    }
    for (Flag flag : Flag.values()) {
      json.map(flag.field(), JsonInput::flags)
          .forEach((unit, values) -> series.put(flag, unit, values));
    }
    return series.build();
  }

  static JsonOutput write(Series series) {
    Instant start = series.start();
    JsonOutput json = new JsonOutput().put("start", start == null ? null : start.toString());
    series.systemWide().forEach((input, values) -> json.put(input.field(), values));
    for (Series.Kind kind : Series.Kind.values()) {
      json.putAny(kind.fieldName(), series.perUnit().getOrDefault(kind, Map.of()));
    }
    series.flags().forEach((flag, byUnit) -> json.putAny(flag.field(), byUnit));
    return json;
  }

  private static List<String> fields() {
    List<String> fields = new ArrayList<>(List.of("start"));
    Input.ofSystem().forEach(input -> fields.add(input.field()));
    Stream.of(Series.Kind.values()).forEach(kind -> fields.add(kind.fieldName()));
    Stream.of(Flag.values()).forEach(flag -> fields.add(flag.field()));
    return fields;
  }

  private static Instant instant(String text) {
    try {
      return OffsetDateTime.parse(text.replaceFirst("(?<=-\\d\\d) (?=\\d)", "T"), TIME).toInstant();
    } catch (DateTimeParseException error) {
      throw new BadInputException(
          "start must be a time with its offset, like 2026-03-29T00:00:00Z, not "
              + Words.quoted(text));
    }
  }
}
