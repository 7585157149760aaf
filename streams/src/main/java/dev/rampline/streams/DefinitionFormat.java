package dev.rampline.streams;

import dev.rampline.schemas.SystemDefinition;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;

/**
 * The stored layout of a definition: an Avro file. That carries its schema, so it is read without
 * the registry and after the schema has grown.
 */
final class DefinitionFormat {
  private DefinitionFormat() {}

  static void write(StoredWriter out, SystemDefinition definition) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataFileWriter<SystemDefinition> file =
        new DataFileWriter<>(new SpecificDatumWriter<>(SystemDefinition.class))) {
      file.create(definition.getSchema(), bytes).append(definition);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    out.bytes(ByteBuffer.wrap(bytes.toByteArray()));
  }

  static SystemDefinition read(StoredReader in) {
    try (DataFileStream<SystemDefinition> file =
        new DataFileStream<>(
            new ByteArrayInputStream(in.bytes()),
            new SpecificDatumReader<>(SystemDefinition.class))) {
      return file.next();
    } catch (IOException error) {
      throw new UncheckedIOException("a stored definition cannot be read", error);
    }
  }
}
