package dev.rampline.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.store.Envelope;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Decodes each input record and keys it by the system in its payload, so producers need no key. */
final class Intake extends ContextualProcessor<byte[], byte[], String, byte[]> {
  /** The key of a record that names no usable system. */
  static final String NO_SYSTEM = "";

  private static final int PAYLOAD_BYTES = 1024;
  private static final byte[] JSON_NULL = "null".getBytes(UTF_8);

  private final Decoders decoders;
  private final int maxRecordBytes;

  record Decoders(
      AvroCodec<Forecast> forecasts,
      AvroCodec<UnitStatus> statuses,
      AvroCodec<SystemDefinition> definitions) {}

  /** A decoded record, whose content may yet prove to be bad. */
  private record Decoded(String system, Supplier<Envelope.Content> content) {}

  Intake(Decoders decoders, int maxRecordBytes) {
    this.decoders = decoders;
    this.maxRecordBytes = maxRecordBytes;
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    RecordMetadata place = context().recordMetadata().orElseThrow();
    Topic topic = Topic.named(place.topic());
    if (topic != Topic.SYSTEMS || !SystemRecords.isCopy(record.headers())) {
      passOn(topic, place, record);
    }
    PromptCommit.afterRecord(context());
  }

  private void passOn(Topic topic, RecordMetadata place, Record<byte[], byte[]> record) {
    Envelope.Origin origin =
        new Envelope.Origin(
            place.topic(),
            place.partition(),
            place.offset(),
            Instant.ofEpochMilli(record.timestamp()));
    String system = NO_SYSTEM;
    byte[] envelope;
    try {
      Decoded decoded = decode(topic, record, origin.time());
      system = Definitions.checkedId(decoded.system());
      envelope = withinLimit(new Envelope(origin, decoded.content().get()).toBytes());
    } catch (InterruptException stopped) {
      throw stopped;
    } catch (RuntimeException bad) {
      system = system.equals(NO_SYSTEM) ? systemNamedBy(topic, record) : system;
      envelope = new Envelope(origin, refusal(bad, record.value())).toBytes();
    }
    // Wall time, so that retention never deletes an old record before it has been read.
    context().forward(new Record<>(system, envelope, context().currentSystemTimeMs()));
  }

  private Decoded decode(Topic topic, Record<byte[], byte[]> record, Instant recordTime) {
    byte[] value = record.value();
    Headers headers = record.headers();
    if (value == null) {
      if (topic != Topic.SYSTEMS || record.key() == null) {
        throw new BadInputException("the value is null");
      }
      return new Decoded(SystemRecords.idInKey(record.key(), headers), Envelope.Removed::new);
    }
    SchemaLookup.requireUnmarked(headers);
    if (topic == Topic.SYSTEMS) {
      requireNotBlank(value);
      SystemDefinition definition =
          read(SystemDefinition.class, decoders.definitions(), topic, record);
      return new Decoded(definition.getSystem(), () -> defined(definition, record));
    }
    if (topic == Topic.UNIT_STATUS) {
      UnitStatus status = read(UnitStatus.class, decoders.statuses(), topic, record);
      return new Decoded(status.getSystem(), () -> NewsRecords.told(status));
    }
    Forecast forecast = read(Forecast.class, decoders.forecasts(), topic, record);
    return new Decoded(
        forecast.getSystem(), () -> NewsRecords.told(topic.quantity(), forecast, recordTime));
  }

  private static <T extends SpecificRecord> T read(
      Class<T> type, AvroCodec<T> avro, Topic topic, Record<byte[], byte[]> record) {
    return JsonRecords.isJson(record.headers(), record.value())
        ? JsonRecords.read(type, record.value(), Map.of())
        : avro.read(topic, record.headers(), record.value());
  }

  /** Console producers send these where a tombstone was meant, and compaction keeps them. */
  private static void requireNotBlank(byte[] definition) {
    if (definition.length == 0 || Arrays.equals(definition, JSON_NULL)) {
      throw new BadInputException(
          "the value is empty or the word null; to remove a system, send a record with no value");
    }
  }

  /** Whose a record is that could not be decoded. Only on the systems topic is a key an id. */
  private static String systemNamedBy(Topic topic, Record<byte[], byte[]> record) {
    byte[] value = record.value();
    String id =
        value != null && JsonRecords.isJson(record.headers(), value)
            ? JsonRecords.systemIn(value)
            : null;
    if (id == null && topic == Topic.SYSTEMS && record.key() != null) {
      id = SystemRecords.idInKey(record.key(), record.headers());
    }
    return id != null && Definitions.isId(id) ? id : NO_SYSTEM;
  }

  /**
   * The topic is compacted by key, so under another key a definition would be lost or outlive its
   * removal.
   */
  private static Envelope.Defined defined(
      SystemDefinition definition, Record<byte[], byte[]> record) {
    String id = record.key() == null ? null : SystemRecords.idInKey(record.key(), record.headers());
    if (id != null && !id.equals(definition.getSystem())) {
      throw new BadInputException("the key, " + Words.quoted(id) + ", must be the system's id");
    }
    return new Envelope.Defined(definition);
  }

  /** A record that came compressed may be too large to pass on. */
  private byte[] withinLimit(byte[] envelope) {
    if (envelope.length > maxRecordBytes) {
      throw new BadInputException(
          "the record holds " + envelope.length + " bytes; the limit is " + maxRecordBytes);
    }
    return envelope;
  }

  private static Envelope.Refused refusal(RuntimeException cause, byte @Nullable [] value) {
    return new Envelope.Refused(
        Publisher.reason(requireNonNullElse(cause.getMessage(), cause.toString())),
        value == null ? null : ByteBuffer.wrap(value, 0, Math.min(value.length, PAYLOAD_BYTES)));
  }
}
