package dev.rampline.app.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rampline.model.CaseJson;
import dev.rampline.model.internal.Resources;
import dev.rampline.rolling.Quantity;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.JsonRecords;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/**
 * The API's description. The routes are written in a resource; the records' schemas are made from
 * the Avro ones, and the case's is that of case files, so a new field needs no edit here.
 */
final class OpenApi {
  private static final String SCHEMAS = "#/components/schemas/";

  private OpenApi() {}

  static ObjectNode document() {
    ObjectNode document = JsonTrees.parse(Resources.text(OpenApi.class, "openapi.json"));
    ObjectNode schemas = document.withObject("/components/schemas");
    schemas.set(
        "Case",
        JsonTrees.parse(CaseJson.schema().replace("\"#/", '"' + SCHEMAS + "Case/"))
            .without(List.of("$schema", "$id")));
    schemas.set("ForecastKind", choice(Stream.of(Quantity.values()).map(Quantity::label).toList()));
    schemas.set("SystemDefinition", input(SystemDefinition.getClassSchema(), Set.of("system")));
    schemas.set("Forecast", input(Forecast.getClassSchema(), Set.of("system")));
    schemas.set("UnitStatus", input(UnitStatus.getClassSchema(), Set.of("system", "time")));
    schemas.set("Setpoint", typeOf(Setpoint.getClassSchema(), "OutputTime"));
    schemas.set("ScheduleRecord", typeOf(Schedule.getClassSchema(), "OutputTime"));
    return document;
  }

  private static ObjectNode input(Schema record, Set<String> filledIn) {
    ObjectNode type = typeOf(record, "InputTime").put("additionalProperties", false);
    ArrayNode required = type.putArray("required");
    record.getFields().stream()
        .filter(field -> !field.hasDefaultValue() && !filledIn.contains(field.name()))
        .forEach(field -> required.add(JsonRecords.plainName(field)));
    return type;
  }

  /** Times are the schema named {@code time}. */
  private static ObjectNode typeOf(Schema schema, String time) {
    if (schema.getLogicalType() instanceof LogicalTypes.TimestampMillis) {
      return reference(time);
    }
    return switch (schema.getType()) {
      case RECORD -> named("object").set("properties", properties(schema, time));
      case MAP -> named("object").set("additionalProperties", typeOf(schema.getValueType(), time));
      case ARRAY -> named("array").set("items", typeOf(schema.getElementType(), time));
      case UNION -> {
        ObjectNode either = JsonTrees.object();
        schema
            .getTypes()
            .forEach(type -> either.withArrayProperty("anyOf").add(typeOf(type, time)));
        yield either;
      }
      case ENUM -> choice(schema.getEnumSymbols());
      case INT -> named("integer").put("format", "int32");
      case LONG -> named("integer").put("format", "int64");
      case FLOAT, DOUBLE -> named("number");
      case STRING, BYTES, FIXED -> named("string");
      case BOOLEAN -> named("boolean");
      case NULL -> named("null");
    };
  }

  private static ObjectNode properties(Schema record, String time) {
    ObjectNode properties = JsonTrees.object();
    for (Schema.Field field : record.getFields()) {
      String name = JsonRecords.plainName(field);
      if (name.equals(field.name())) {
        properties.set(name, described(field, time));
      } else {
        properties.set(name, reference(Character.toUpperCase(name.charAt(0)) + name.substring(1)));
      }
    }
    return properties;
  }

  private static ObjectNode described(Schema.Field field, String time) {
    ObjectNode type = typeOf(field.schema(), time);
    if (field.doc() != null) {
      type.put("description", field.doc());
    }
    if (field.hasDefaultValue() && !field.schema().isNullable()) {
      type.set("default", JsonTrees.of(field.defaultVal()));
    }
    return type;
  }

  private static ObjectNode choice(List<String> names) {
    return named("string").set("enum", JsonTrees.of(names));
  }

  private static ObjectNode named(String type) {
    return JsonTrees.object().put("type", type);
  }

  private static ObjectNode reference(String name) {
    return JsonTrees.object().put("$ref", SCHEMAS + name);
  }
}
