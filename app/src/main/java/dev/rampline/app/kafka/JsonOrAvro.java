package dev.rampline.app.kafka;

import dev.rampline.model.BadInputException;
import dev.rampline.streams.JsonRecords;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/** Reads an input topic's values as the dispatcher does. */
record JsonOrAvro<T extends SpecificRecord>(Class<T> type, Deserializer<T> avro)
    implements Deserializer<T> {

  static <T extends SpecificRecord> Deserializer<T> of(Connection connection, Class<T> type) {
    return new JsonOrAvro<>(type, connection.serde(type).deserializer());
  }

  @Override
  public T deserialize(String topic, byte @Nullable [] value) {
    return deserialize(topic, new RecordHeaders(), value);
  }

  @Override
  public T deserialize(String topic, Headers headers, byte @Nullable [] value) {
    if (value == null || !JsonRecords.isJson(headers, value)) {
      return avro.deserialize(topic, headers, value);
    }
    try {
      return JsonRecords.read(type, value, Map.of());
    } catch (BadInputException bad) {
      throw new SerializationException(bad.getMessage(), bad);
    }
  }

  @Override
  public void close() {
    avro.close();
  }
}
