package dev.rampline.schemas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.NullMarked;

/** Avro values as they are encoded, with no generated class and no time made of a number. */
@NullMarked
final class GenericValues {
  /** The fast reader would load any class that a producer's schema names. */
  static final GenericData MODEL = new GenericData().setFastReaderEnabled(false);

  private GenericValues() {}

  static DatumReader<Object> reader(Schema written, Schema wanted) {
    return new GenericDatumReader<>(written, wanted, MODEL);
  }

  static byte[] encode(Schema schema, Object value) throws IOException {
    return encode(new GenericDatumWriter<>(schema, MODEL), value);
  }

  static <T> byte[] encode(DatumWriter<T> writer, T value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
    writer.write(value, encoder);
    encoder.flush();
    return bytes.toByteArray();
  }
}
