package dev.rampline.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's schemas and today's read each other's records. */
class ReleasedSchemasTest {
  private final Random random = new Random(1);

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src", "test", "resources", "releases"))) {
      return files.filter(file -> file.toString().endsWith(".avsc")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void avroFindsThemCompatibleBothWays(Path file) throws Exception {
    Schema released = new Schema.Parser().parse(file.toFile());

    assertThat(incompatibilities(todays(released), released)).as("today's reader").isEmpty();
    assertThat(incompatibilities(released, todays(released))).as("the release's reader").isEmpty();
  }

  /** Avro would also call it compatible if a field with a default were dropped or renamed. */
  @ParameterizedTest
  @MethodSource("files")
  void everyReleasedFieldArrivesBothWays(Path file) throws Exception {
    Schema released = new Schema.Parser().parse(file.toFile());
    Schema today = todays(released);
    Object old = populated(released);
    Object recent = populated(today);

    assertKept(released.getName(), old, transcoded(old, released, today));
    assertKept(released.getName(), transcoded(recent, today, released), recent);
  }

  private static Schema todays(Schema released) throws ReflectiveOperationException {
    return (Schema) Class.forName(released.getFullName()).getMethod("getClassSchema").invoke(null);
  }

  private static List<?> incompatibilities(Schema reader, Schema writer) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities();
  }

  private static Object transcoded(Object record, Schema writer, Schema reader) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new GenericDatumWriter<>(writer)
        .write(record, EncoderFactory.get().directBinaryEncoder(bytes, null));
    return new GenericDatumReader<>(writer, reader)
        .read(null, DecoderFactory.get().binaryDecoder(bytes.toByteArray(), null));
  }

  /** No value is null, empty or a default, so none can be lost unseen. */
  Object populated(Schema schema) {
    return switch (schema.getType()) {
      case RECORD -> {
        GenericRecord record = new GenericData.Record(schema);
        schema.getFields().forEach(field -> record.put(field.pos(), populated(field.schema())));
        yield record;
      }
      case ARRAY -> List.of(populated(schema.getElementType()), populated(schema.getElementType()));
      case MAP -> Map.of("key", populated(schema.getValueType()));
      case UNION -> populated(present(schema));
      case ENUM ->
          new GenericData.EnumSymbol(
              schema,
              schema.getEnumSymbols().stream()
                  .filter(symbol -> !symbol.equals(schema.getEnumDefault()))
                  .findFirst()
                  .orElseThrow());
      case STRING -> "text " + random.nextInt();
      case BYTES -> ByteBuffer.wrap(new byte[] {0, -1, (byte) random.nextInt()});
      case INT -> random.nextInt();
      case LONG -> random.nextLong();
      case DOUBLE -> random.nextDouble();
      case BOOLEAN -> true;
      default -> throw new IllegalArgumentException("no sample value for " + schema);
    };
  }

  /** Today's record may have more fields than the release's. */
  private static void assertKept(String place, Object released, Object today) {
    assertThat(today).as(place).isNotNull();
    if (released instanceof GenericRecord record) {
      GenericRecord other = (GenericRecord) today;
      for (Schema.Field field : record.getSchema().getFields()) {
        String inner = place + "." + field.name();
        Schema.Field kept = other.getSchema().getField(field.name());
        assertThat(kept).as(inner).isNotNull();
        assertThat(present(kept.schema()).getLogicalType())
            .as(inner)
            .isEqualTo(present(field.schema()).getLogicalType());
        assertKept(inner, record.get(field.pos()), other.get(kept.pos()));
      }
    } else if (released instanceof List<?> items) {
      List<?> others = (List<?>) today;
      assertThat(others).as(place).hasSameSizeAs(items);
      for (int index = 0; index < items.size(); index++) {
        assertKept(place, items.get(index), others.get(index));
      }
    } else {
      // As text, since Avro reads a string as either a String or its own Utf8.
      assertThat(GenericData.get().toString(today))
          .as(place)
          .isEqualTo(GenericData.get().toString(released));
    }
  }

  /** The type of an optional value where it is not null. */
  private static Schema present(Schema schema) {
    return schema.isUnion()
        ? schema.getTypes().stream().filter(type -> !type.isNullable()).findFirst().orElseThrow()
        : schema;
  }
}
