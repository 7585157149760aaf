package dev.rampline.model;

import dev.rampline.model.internal.Resources;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JSON Schema of case files, put together from a frame and the declarations. */
final class CaseSchema {
  private static final String BY_UNIT =
      "\"%s\": {\"type\": \"object\", \"description\": \"%s, by unit id.\", \"additionalProperties\": {\"type\": \"array\", \"items\": %s}}";
  private static final String OF_SYSTEM =
      "\"%s\": {\"type\": \"array\", \"description\": \"%s, in each interval.\", \"items\": %s%s}";

  private CaseSchema() {}

  static String text() {
    return Resources.text(CaseSchema.class, "case.schema.template")
        .replace("${units}", properties(UnitKinds.ALL.stream().map(CaseSchema::units), 4))
        .replace("${inputs}", properties(inputs(), 8));
  }

  private static String units(UnitKind<?> kind) {
    return '"'
        + kind.field()
        + "\": "
        + Resources.text(UnitKind.class, kind.field() + ".schema.json").strip();
  }

  private static Stream<String> inputs() {
    return Stream.concat(
        Stream.of(Input.values()).flatMap(CaseSchema::columns),
        Stream.of(Flag.values())
            .map(
                flag ->
                    BY_UNIT.formatted(flag.field(), flag.meaning(), "{\"type\": \"boolean\"}")));
  }

  private static Stream<String> columns(Input input) {
    String meaning = input.title() + " (" + input.measure() + ")";
    if (!input.isPerUnit()) {
      String length = input == Input.LOAD ? ", \"minItems\": 1" : "";
      return Stream.of(OF_SYSTEM.formatted(input.field(), meaning, number(input.least()), length));
    }
    String values = BY_UNIT.formatted(input.field(), meaning, number(input.least()));
    Series.Kind sd = input.sdKind();
    return sd == null
        ? Stream.of(values)
        : Stream.of(
            values,
            BY_UNIT.formatted(sd.fieldName(), "The deviation of " + input.field(), number(0)));
  }

  private static String number(double least) {
    return "{\"type\": \"number\""
        + (Double.isFinite(least) ? ", \"minimum\": " + Words.number(least) : "")
        + "}";
  }

  private static String properties(Stream<String> each, int indent) {
    return each.collect(Collectors.joining(",\n")).indent(indent).stripTrailing();
  }
}
