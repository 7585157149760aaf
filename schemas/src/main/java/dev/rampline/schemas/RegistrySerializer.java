package dev.rampline.schemas;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a generated Avro record in Confluent's wire format. See {@link RegistryAvroSerde}. */
@NullMarked
public final class RegistrySerializer<T extends SpecificRecord> implements Serializer<T> {
  private static final Logger LOG = LoggerFactory.getLogger(RegistrySerializer.class);

  private record Target(String topic, Schema schema) {}

  private final Map<Target, RecordWriter<T>> writers = new ConcurrentHashMap<>();
  private @Nullable Subjects subjects;
  private boolean isKey;

  @Override
  public void configure(Map<String, ?> settings, boolean isKey) {
    RecordClasses.trust();
    this.subjects = new Subjects(settings);
    this.isKey = isKey;
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T record) {
    if (record == null) {
      return null;
    }
    return writers
        .computeIfAbsent(
            new Target(topic, record.getSchema()),
            target -> {
              RecordWriter<T> writer = writer(topic, record);
              writer
                  .advice()
                  .ifPresent(what -> LOG.warn("writing with an older schema; register {}", what));
              return writer;
            })
        .write(record);
  }

  /** Also drops a schema id header copied from another record, which readers would go by. */
  @Override
  public byte @Nullable [] serialize(String topic, @Nullable Headers headers, @Nullable T record) {
    if (headers != null && headers.lastHeader(SchemaId.header(isKey)) != null) {
      headers.remove(SchemaId.header(isKey));
    }
    return serialize(topic, record);
  }

  /**
   * Finds the schema for records like this one now, so that writing them needs no registry. Returns
   * what to register if fields will be left out, in place of logging it. Not API.
   */
  public Optional<String> prepare(String topic, T example) {
    return writers
        .computeIfAbsent(new Target(topic, example.getSchema()), target -> writer(topic, example))
        .advice();
  }

  private RecordWriter<T> writer(String topic, T example) {
    if (subjects == null) {
      throw new IllegalStateException("the serializer is not configured");
    }
    return new RecordWriter<>(subjects, Subjects.name(topic, isKey), example);
  }
}
