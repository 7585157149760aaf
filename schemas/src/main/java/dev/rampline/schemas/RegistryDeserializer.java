package dev.rampline.schemas;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Reads Confluent's wire format into a generated Avro record. See {@link RegistryAvroSerde}. */
@NullMarked
public final class RegistryDeserializer<T extends SpecificRecord> implements Deserializer<T> {
  private record Reader<T>(Schema written, Optional<TimestampUnits> units, DatumReader<T> body) {}

  private final Map<SchemaId, Reader<T>> readers = new ConcurrentHashMap<>();
  private @Nullable RegistryClient registry;
  private @Nullable String typeName;
  private boolean isKey;

  @Override
  public void configure(Map<String, ?> settings, boolean isKey) {
    RecordClasses.trust();
    this.isKey = isKey;
    registry = new RegistryClient(settings);
    typeName =
        new RegistrySettings(settings).text(RegistrySettings.typeSetting(isKey)).orElse(null);
  }

  @Override
  public @Nullable T deserialize(String topic, byte @Nullable [] record) {
    return record == null ? null : read(topic, null, record);
  }

  /** Also reads a record whose schema is named in a header, by GUID or by id. */
  @Override
  public @Nullable T deserialize(
      String topic, @Nullable Headers headers, byte @Nullable [] record) {
    Header header = headers == null ? null : headers.lastHeader(SchemaId.header(isKey));
    return record == null ? null : read(topic, header, record);
  }

  /**
   * Fetches the schemas in a topic's subject, if it may be read, so that their records need no
   * registry later. Returns their ids. Not API.
   */
  public Set<SchemaId> preload(String topic) {
    Set<SchemaId> loaded = new HashSet<>();
    try {
      for (RegistryClient.Version version : registry().versions(Subjects.name(topic, isKey))) {
        Set<SchemaId> ids = new HashSet<>(Set.of(SchemaId.of(version.id())));
        Optional.ofNullable(version.guid()).map(SchemaId::of).ifPresent(ids::add);
        Reader<T> reader = reader(version.schema());
        ids.forEach(id -> readers.put(id, reader));
        loaded.addAll(ids);
      }
    } catch (RegistryUnavailableException error) {
      if (!RegistryHttp.isDenial(error)) {
        throw error;
      }
    }
    return loaded;
  }

  private T read(String topic, @Nullable Header header, byte[] record) {
    RegistryClient client = registry();
    try {
      WireFormat frame = WireFormat.of(header, record);
      // Not computeIfAbsent: its lock would make known schemas wait for the registry too.
      Reader<T> reader = readers.get(frame.schemaId());
      if (reader == null) {
        reader = reader(client.schema(frame.schemaId(), Subjects.name(topic, isKey)));
        readers.put(frame.schemaId(), reader);
      }
      DatumCheck.require(reader.written(), frame.body(record));
      BinaryDecoder body = frame.body(record);
      return reader
          .body()
          .read(null, reader.units().isEmpty() ? body : reader.units().get().convert(body));
    } catch (KafkaException explained) {
      throw explained;
    } catch (IOException | RuntimeException error) {
      throw new SerializationException("cannot read the Avro record: " + error.getMessage(), error);
    }
  }

  private Reader<T> reader(Schema written) {
    Class<?> type = RecordClasses.named(typeName == null ? written.getFullName() : typeName);
    SpecificData model = SpecificData.getForClass(type);
    Schema wanted = model.getSchema(type);
    return new Reader<>(
        written,
        TimestampUnits.between(written, wanted),
        new SpecificDatumReader<>(written, wanted, model));
  }

  private RegistryClient registry() {
    if (registry == null) {
      throw new IllegalStateException("the deserializer is not configured");
    }
    return registry;
  }
}
