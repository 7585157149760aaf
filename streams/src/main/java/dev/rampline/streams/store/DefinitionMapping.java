package dev.rampline.streams.store;

import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.avro.StoredDefinition;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.util.ByteBufferInputStream;

/** A definition as an Avro file, so that its schema can grow apart from that of the store. */
final class DefinitionMapping {
  private DefinitionMapping() {}

  static StoredDefinition toAvro(SystemDefinition definition) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataFileWriter<SystemDefinition> file =
        new DataFileWriter<>(new SpecificDatumWriter<>(SystemDefinition.class))) {
      file.create(definition.getSchema(), bytes).append(definition);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return new StoredDefinition(ByteBuffer.wrap(bytes.toByteArray()));
  }

  static SystemDefinition fromAvro(StoredDefinition stored) {
    return fromFile(stored.getFile());
  }

  static SystemDefinition fromFile(ByteBuffer bytes) {
    try (DataFileStream<SystemDefinition> file =
        new DataFileStream<>(
            new ByteBufferInputStream(List.of(bytes)),
            new SpecificDatumReader<>(SystemDefinition.class))) {
      return file.next();
    } catch (IOException error) {
      throw new UncheckedIOException("a stored definition cannot be read", error);
    }
  }
}
