package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program may build each record, nested ones too, as it did with any release. */
class ReleasedConstructorsTest {
  static List<Named<Schema>> records() throws IOException {
    List<Named<Schema>> records = new ArrayList<>();
    for (Path file : ReleasedSchemasTest.files()) {
      recordsIn(new Schema.Parser().parse(file.toFile()))
          .map(type -> Named.of(file.getParent().getFileName() + " " + type.getName(), type))
          .forEach(records::add);
    }
    return records;
  }

  @ParameterizedTest
  @MethodSource("records")
  void theConstructorOfAllFieldsRemainsAndLaterFieldsTakeTheirDefaults(Schema released)
      throws Exception {
    SpecificRecordBase sample = sample(released);
    int count = released.getFields().size();
    Constructor<?> today =
        Stream.of(sample.getClass().getConstructors())
            .filter(each -> each.getParameterCount() == sample.getSchema().getFields().size())
            .findFirst()
            .orElseThrow();

    Object record =
        sample
            .getClass()
            .getConstructor(Arrays.copyOf(today.getParameterTypes(), count))
            .newInstance(released.getFields().stream().map(f -> sample.get(f.name())).toArray());

    assertComplete((SpecificRecordBase) record, released, sample);
  }

  @ParameterizedTest
  @MethodSource("records")
  void aRecordFilledByTheReleasedSettersCanBeWritten(Schema released) throws Exception {
    SpecificRecordBase sample = sample(released);
    SpecificRecordBase record = sample.getClass().getConstructor().newInstance();

    for (Schema.Field field : released.getFields()) {
      Method setter =
          Stream.of(record.getClass().getMethods())
              .filter(method -> method.getName().equalsIgnoreCase("set" + field.name()))
              .findFirst()
              .orElseThrow();
      setter.invoke(record, sample.get(field.name()));
    }

    assertComplete(record, released, sample);
  }

  private static void assertComplete(
      SpecificRecordBase record, Schema released, SpecificRecordBase sample) throws Exception {
    for (Schema.Field field : record.getSchema().getFields()) {
      boolean isReleased = released.getField(field.name()) != null;
      assertThat(record.get(field.pos()))
          .as(field.name())
          .isEqualTo(
              isReleased
                  ? sample.get(field.pos())
                  : record.getSpecificData().getDefaultValue(field));
    }
    assertThat(record.getClass().getMethod("toByteBuffer").invoke(record)).isNotNull();
  }

  private static SpecificRecordBase sample(Schema released) throws Exception {
    return Samples.of(Class.forName(released.getFullName()).asSubclass(SpecificRecordBase.class));
  }

  private static Stream<Schema> recordsIn(Schema type) {
    return switch (type.getType()) {
      case RECORD ->
          Stream.concat(
              Stream.of(type), type.getFields().stream().flatMap(f -> recordsIn(f.schema())));
      case UNION -> type.getTypes().stream().flatMap(ReleasedConstructorsTest::recordsIn);
      case ARRAY -> recordsIn(type.getElementType());
      case MAP -> recordsIn(type.getValueType());
      default -> Stream.empty();
    };
  }
}
