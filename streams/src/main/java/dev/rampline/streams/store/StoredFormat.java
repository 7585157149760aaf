package dev.rampline.streams.store;

import dev.rampline.model.internal.Resources;
import dev.rampline.rolling.Curve;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.News;
import dev.rampline.rolling.internal.Course;
import dev.rampline.rolling.internal.Round;
import dev.rampline.rolling.internal.SystemState;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.store.avro.StoredCourse;
import dev.rampline.streams.store.avro.StoredCurve;
import dev.rampline.streams.store.avro.StoredDefinition;
import dev.rampline.streams.store.avro.StoredEnvelope;
import dev.rampline.streams.store.avro.StoredProgress;
import dev.rampline.streams.store.avro.StoredRounds;
import dev.rampline.streams.store.avro.StoredSummary;
import dev.rampline.streams.store.avro.StoredValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one type of stored value: the format's version, then a record of {@code
 * Stored.avdl}. Values of every earlier version are read too, and stay as they are until they
 * change.
 */
public final class StoredFormat<T> {
  /** Raise it with any change to the schema, and keep that schema as {@code format-N.avsc}. */
  static final int VERSION = 4;

  public static final StoredFormat<SystemDefinition> DEFINITION =
      of(
          StoredDefinition.class,
          DefinitionMapping::toAvro,
          DefinitionMapping::fromAvro,
          FirstFormat::definition);
  static final StoredFormat<Envelope> ENVELOPE =
      of(
          StoredEnvelope.class,
          EnvelopeMapping::toAvro,
          EnvelopeMapping::fromAvro,
          FirstFormat::envelope);
  static final StoredFormat<News> NEWS =
      of(Object.class, NewsMapping::toAvro, NewsMapping::fromAvro, FirstFormat::news);
  static final StoredFormat<List<Round>> ROUNDS =
      of(StoredRounds.class, RoundsMapping::toAvro, RoundsMapping::fromAvro, FirstFormat::rounds);
  static final StoredFormat<Map<Feed, SystemState.Progress>> PROGRESS =
      of(StoredProgress.class, FeedsMapping::toAvro, FeedsMapping::fromAvro, FirstFormat::progress);
  static final StoredFormat<Curve> CURVE =
      of(StoredCurve.class, FeedsMapping::toAvro, FeedsMapping::fromAvro, FirstFormat::curve);
  static final StoredFormat<Course> COURSE =
      of(StoredCourse.class, CourseMapping::toAvro, CourseMapping::fromAvro);
  static final StoredFormat<ScheduleSummary> SUMMARY =
      of(StoredSummary.class, ScheduleSummary::toAvro, ScheduleSummary::fromAvro);

  private static final Map<Integer, DatumReader<StoredValue>> READERS = new ConcurrentHashMap<>();
  private static final DatumWriter<StoredValue> WRITER;

  static {
    AvroSerdes.trustRecords();
    WRITER = new ValueWriter();
  }

  private final Function<T, ?> toAvro;
  private final Function<Object, T> fromAvro;
  private final Function<FirstFormatDecoder, T> fromFirstFormat;

  private StoredFormat(
      Function<T, ?> toAvro,
      Function<Object, T> fromAvro,
      Function<FirstFormatDecoder, T> fromFirstFormat) {
    this.toAvro = toAvro;
    this.fromAvro = fromAvro;
    this.fromFirstFormat = fromFirstFormat;
  }

  public byte[] write(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryEncoder out = EncoderFactory.get().binaryEncoder(bytes, null);
    try {
      out.writeInt(VERSION);
      WRITER.write(new StoredValue(toAvro.apply(value)), out);
      out.flush();
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  /**
   * Reads one value.
   *
   * @throws IllegalStateException if a later release wrote it, rather than misread it
   */
  public T read(byte[] bytes) {
    BinaryDecoder in = DecoderFactory.get().binaryDecoder(bytes, null);
    try {
      int version = in.readInt();
      if (version < 1 || version > VERSION) {
        throw new IllegalStateException(
            "the stored state has format "
                + version
                + ", but this release of Rampline reads formats 1 to "
                + VERSION);
      }
      return version == 1
          ? fromFirstFormat.apply(new FirstFormatDecoder(in))
          : fromAvro.apply(
              READERS.computeIfAbsent(version, StoredFormat::reader).read(null, in).getValue());
    } catch (IOException error) {
      throw new UncheckedIOException("the stored state is cut short", error);
    }
  }

  /** The schema that values of a version, from 2 on, were written with. */
  static Schema schema(int version) {
    return new Schema.Parser()
        .parse(Resources.text(StoredFormat.class, "format-" + version + ".avsc"));
  }

  private static DatumReader<StoredValue> reader(int version) {
    return new SpecificDatumReader<>(schema(version), StoredValue.getClassSchema());
  }

  private static <T, A> StoredFormat<T> of(
      Class<A> avroType,
      Function<T, A> toAvro,
      Function<A, T> fromAvro,
      Function<FirstFormatDecoder, T> fromFirstFormat) {
    return new StoredFormat<>(toAvro, fromAvro.compose(avroType::cast), fromFirstFormat);
  }

  /** For a type of value that format 1 did not have. */
  private static <T, A> StoredFormat<T> of(
      Class<A> avroType, Function<T, A> toAvro, Function<A, T> fromAvro) {
    return of(
        avroType,
        toAvro,
        fromAvro,
        in -> {
          throw new IllegalStateException("format 1 has no " + avroType.getSimpleName());
        });
  }

  /** A plan is mostly numbers in unions, and Avro tests each for most other types first. */
  private static final class ValueWriter extends SpecificDatumWriter<StoredValue> {
    ValueWriter() {
      super(StoredValue.class);
    }

    @Override
    protected int resolveUnion(Schema union, @Nullable Object value) {
      return value instanceof Double
          ? union.getIndexNamed(Schema.Type.DOUBLE.getName())
          : super.resolveUnion(union, value);
    }
  }
}
