package dev.rampline.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.streams.SystemRecords;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;

class KeysOfSystemTest {
  private KeysOfSystem keys = new KeysOfSystem(true);
  private long offset;

  @Test
  void oneKeyNeedsNoCorrection() {
    write("plain", "first");
    write("plain", null);
    write("plain", "second");

    assertThat(settle()).isEmpty();
  }

  @Test
  void anOlderDefinitionIsOverwrittenWithTheNewerAndThenRemovedWithIt() {
    write("avro", "first");
    write("plain", "second");
    assertThat(settle()).containsExactly("copy avro=second");

    write("plain", null);
    assertThat(settle()).containsExactly("copy avro=null");
  }

  @Test
  void aRejectedDefinitionOverwritesNothingButGoesWithItsSystem() {
    write("avro", "first");
    write("plain", "broken");
    assertThat(settle()).isEmpty();

    write("avro", null);
    assertThat(settle()).containsExactly("copy plain=null");
  }

  @Test
  void aDefinitionThatACopyLandedOnIsWrittenAgain() {
    write("plain", "first");
    write("avro", null);
    List<ProducerRecord<byte[], byte[]>> onTheirWay = keys.corrections("t");
    write("plain", "second");
    onTheirWay.forEach(this::land);

    assertThat(settle()).containsExactly("plain=second");
  }

  @Test
  void acrossPartitionsTheLaterTimestampCounts() {
    keys = new KeysOfSystem(false);
    add(1, 2000, bytes("plain"), null, new RecordHeaders());
    add(0, 1000, bytes("plain"), bytes("first"), new RecordHeaders());

    assertThat(keys.corrections("t")).extracting(ProducerRecord::partition).containsExactly(0);
    assertThat(settle()).containsExactly("copy plain=null");
  }

  /** Writes the corrections, which must leave nothing more to correct. */
  private List<String> settle() {
    List<ProducerRecord<byte[], byte[]>> corrections = keys.corrections("t");
    corrections.forEach(this::land);
    assertThat(keys.corrections("t")).isEmpty();
    return corrections.stream()
        .map(
            r ->
                (SystemRecords.isCopy(r.headers()) ? "copy " : "")
                    + text(r.key())
                    + "="
                    + text(r.value()))
        .toList();
  }

  private void write(String key, String value) {
    add(0, 0, bytes(key), bytes(value), new RecordHeaders());
  }

  private void land(ProducerRecord<byte[], byte[]> record) {
    add(record.partition(), 0, record.key(), record.value(), record.headers());
  }

  private void add(int partition, long time, byte[] key, byte[] value, Headers headers) {
    keys.add(
        new ConsumerRecord<>(
            "t",
            partition,
            offset++,
            time,
            TimestampType.CREATE_TIME,
            0,
            0,
            key,
            value,
            headers,
            Optional.empty()),
        record -> !text(record.value()).equals("broken"));
  }

  private static byte[] bytes(String text) {
    return text == null ? null : text.getBytes(UTF_8);
  }

  private static String text(byte[] bytes) {
    return bytes == null ? "null" : new String(bytes, UTF_8);
  }
}
