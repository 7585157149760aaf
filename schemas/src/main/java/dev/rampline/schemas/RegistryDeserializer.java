package dev.rampline.schemas;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.io.DatumReader;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Reads Confluent's wire format into a generated Avro record. See {@link RegistryAvroSerde}. */
@NullMarked
public final class RegistryDeserializer<T extends SpecificRecord> implements Deserializer<T> {
  private record Reader<T>(Schema written, DatumReader<T> body) {}

  private final Map<Integer, Reader<T>> readers = new ConcurrentHashMap<>();
  private @Nullable RegistryClient registry;
  private @Nullable String typeName;

  @Override
  public void configure(Map<String, ?> settings, boolean isKey) {
    RecordClasses.trust();
    registry = new RegistryClient(settings);
    typeName =
        new RegistrySettings(settings).text(RegistrySettings.typeSetting(isKey)).orElse(null);
  }

  @Override
  public @Nullable T deserialize(String topic, byte @Nullable [] record) {
    if (record == null) {
      return null;
    }
    RegistryClient client = registry;
    if (client == null) {
      throw new IllegalStateException("the deserializer is not configured");
    }
    try {
      Reader<T> reader =
          readers.computeIfAbsent(WireFormat.schemaId(record), id -> reader(client.schema(id)));
      DatumCheck.require(reader.written(), WireFormat.body(record));
      return reader.body().read(null, WireFormat.body(record));
    } catch (KafkaException explained) {
      throw explained;
    } catch (IOException | RuntimeException error) {
      throw new SerializationException("cannot read the Avro record: " + error.getMessage(), error);
    }
  }

  private Reader<T> reader(Schema written) {
    Class<?> type = RecordClasses.named(typeName == null ? written.getFullName() : typeName);
    SpecificData model = SpecificData.getForClass(type);
    return new Reader<>(written, new SpecificDatumReader<>(written, model.getSchema(type), model));
  }
}
