package dev.rampline.schemas;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.LogicalType;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Puts a record's timestamps in the units that its reader counts in. Avro itself takes a long for a
 * long, and so reads microseconds as milliseconds.
 */
@NullMarked
final class TimestampUnits {
  private static final Map<String, Long> TICKS_PER_MILLI =
      Map.of("timestamp-millis", 1L, "timestamp-micros", 1000L, "timestamp-nanos", 1_000_000L);

  private final Schema written;
  private final Schema wanted;
  private final DatumReader<Object> reader;

  private TimestampUnits(Schema written, Schema wanted) {
    this.written = Schema.applyAliases(written, wanted);
    this.wanted = wanted;
    this.reader = GenericValues.reader(this.written, this.written);
  }

  /** Empty if the two schemas mention only one unit, which spares most records the work. */
  static Optional<TimestampUnits> between(Schema written, Schema wanted) {
    String both = written.toString() + wanted;
    return TICKS_PER_MILLI.keySet().stream().filter(unit -> both.contains(unit + '"')).count() > 1
        ? Optional.of(new TimestampUnits(written, wanted))
        : Optional.empty();
  }

  /** The same record, still laid out as it was written. */
  BinaryDecoder convert(BinaryDecoder in) throws IOException {
    Object record = reader.read(null, in);
    converted(record, written, wanted);
    return DecoderFactory.get().binaryDecoder(GenericValues.encode(written, record), null);
  }

  private static @Nullable Object converted(@Nullable Object value, Schema from, Schema into) {
    Schema source =
        from.isUnion() ? from.getTypes().get(GenericValues.MODEL.resolveUnion(from, value)) : from;
    Schema target = counterpart(source, into);
    if (target == null) {
      return value;
    }
    if (value instanceof GenericRecord record) {
      for (Schema.Field field : source.getFields()) {
        Schema.Field read = target.getField(field.name());
        if (read != null) {
          int at = field.pos();
          record.put(at, converted(record.get(at), field.schema(), read.schema()));
        }
      }
    } else if (value instanceof List<?> items) {
      List<@Nullable Object> result = new ArrayList<>();
      items.forEach(
          item -> result.add(converted(item, source.getElementType(), target.getElementType())));
      return result;
    } else if (value instanceof Map<?, ?> entries) {
      Map<Object, @Nullable Object> result = new HashMap<>();
      entries.forEach(
          (key, item) ->
              result.put(key, converted(item, source.getValueType(), target.getValueType())));
      return result;
    } else if (value instanceof Long ticks) {
      return rescaled(ticks, ticksPerMilli(source), ticksPerMilli(target));
    }
    return value;
  }

  private static @Nullable Schema counterpart(Schema source, Schema into) {
    return (into.isUnion() ? into.getTypes().stream() : Stream.of(into))
        .filter(type -> type.getType() == source.getType())
        .filter(type -> !into.isUnion() || type.getName().equals(source.getName()))
        .findFirst()
        .orElse(null);
  }

  private static long rescaled(long ticks, long from, long into) {
    if (from == 0 || into == 0) {
      return ticks;
    }
    return from > into ? Math.floorDiv(ticks, from / into) : Math.multiplyExact(ticks, into / from);
  }

  /** Zero for a long that is no timestamp. */
  private static long ticksPerMilli(Schema type) {
    String name = "" + type.getProp(LogicalType.LOGICAL_TYPE_PROP);
    return TICKS_PER_MILLI.getOrDefault(name.replace("local-", ""), 0L);
  }
}
