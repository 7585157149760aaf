package dev.rampline.schemas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Writes one class of record with the schema that its subject holds, which may be older. */
@NullMarked
final class RecordWriter<T extends SpecificRecord> {
  /** These only report. Any other could change its meaning: a later outage would begin now. */
  private static final Set<Class<?>> MAY_LOSE_FIELDS =
      Set.of(Schedule.class, Setpoint.class, Rejection.class);

  private final String subject;
  private final Schema ours;
  private final Subjects.Choice registered;
  private final SpecificData model;
  private final DatumWriter<T> body;
  private final @Nullable DatumReader<Object> asRegistered;

  RecordWriter(Subjects subjects, String subject, T example) {
    this.subject = subject;
    ours = example.getSchema();
    registered = subjects.choose(subject, ours);
    model = SpecificData.getForClass(example.getClass());
    body = new SpecificDatumWriter<>(ours, model);
    boolean isSame =
        JavaProperties.without(ours).equals(JavaProperties.without(registered.schema()));
    asRegistered = isSame ? null : GenericValues.reader(ours, registered.schema());
  }

  /** What to register so that no field is left out; empty if none is. */
  Optional<String> advice() {
    return registered.omitted().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s.avsc under %s, which lacks %s"
                .formatted(ours.getName(), subject, String.join(", ", registered.omitted())));
  }

  byte[] write(T record) {
    try {
      requireNothingLost(record);
      byte[] bytes = GenericValues.encode(body, record);
      if (asRegistered != null) {
        Object older = asRegistered.read(null, DecoderFactory.get().binaryDecoder(bytes, null));
        bytes = GenericValues.encode(registered.schema(), older);
      }
      byte[] prefix = WireFormat.prefix(registered.id());
      return ByteBuffer.allocate(prefix.length + bytes.length).put(prefix).put(bytes).array();
    } catch (IOException | RuntimeException error) {
      throw new SerializationException(
          "cannot write a " + ours.getName() + ": " + error.getMessage(), error);
    }
  }

  private void requireNothingLost(T record) {
    if (MAY_LOSE_FIELDS.contains(record.getClass())) {
      return;
    }
    for (String name : registered.omitted()) {
      Schema.Field field = ours.getField(name);
      if (field == null || !Objects.equals(record.get(field.pos()), model.getDefaultValue(field))) {
        throw new SerializationException(
            name + " would be left out; register " + advice().orElseThrow());
      }
    }
  }
}
