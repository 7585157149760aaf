package dev.rampline.app.api;

import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Systems;
import dev.rampline.streams.Topic;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;

/** Writes to the input topics in Avro, as their other readers expect. */
final class InputWriter implements AutoCloseable {
  /** Leaves room, in a topic's usual 1 MiB, for what the dispatcher adds as it passes one on. */
  static final int MAX_RECORD_BYTES = 1_000_000;

  private final Connection connection;
  private final Map<Class<?>, Producer<String, ?>> producers = new ConcurrentHashMap<>();

  InputWriter(Connection connection) {
    this.connection =
        connection.withDefaults(
            Map.of(ProducerConfig.MAX_BLOCK_MS_CONFIG, Long.toString(HttpApi.PATIENCE.toMillis())));
  }

  /** Returns once the broker has the record. Its key keeps a system's records in order. */
  RecordMetadata send(Topic topic, String system, SpecificRecordBase record)
      throws InterruptedException {
    int bytes = AvroBytes.of(record).length;
    if (bytes > MAX_RECORD_BYTES) {
      throw new ApiError(
          HttpStatus.CONTENT_TOO_LARGE,
          "the record takes " + bytes + " bytes in Avro; the limit is " + MAX_RECORD_BYTES);
    }
    try {
      return producerOf(record)
          .send(new ProducerRecord<>(connection.names().of(topic), system, record))
          .get(HttpApi.PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof KafkaException cause ? cause : new KafkaException(failed);
    } catch (TimeoutException silent) {
      throw ApiError.unavailable(
          "the broker has not confirmed the record, which may still reach it");
    }
  }

  void remove(String system) {
    new Systems(connection).remove(system);
  }

  @Override
  public void close() {
    producers.values().forEach(producer -> producer.close(Duration.ZERO));
  }

  @SuppressWarnings("unchecked") // Each is kept under the class of its values.
  private Producer<String, SpecificRecord> producerOf(SpecificRecord record) {
    return (Producer<String, SpecificRecord>)
        producers.computeIfAbsent(
            record.getClass(), type -> connection.producer(record.getClass()));
  }
}
