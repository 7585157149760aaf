package dev.rampline.schemas;

import java.nio.ByteBuffer;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;

/** Confluent's framing: a zero byte, the schema's id in four bytes, then the Avro value. */
@NullMarked
final class WireFormat {
  private static final int HEADER_BYTES = 5;

  private WireFormat() {}

  static byte[] header(int schemaId) {
    return ByteBuffer.allocate(HEADER_BYTES).put((byte) 0).putInt(schemaId).array();
  }

  static int schemaId(byte[] record) {
    if (record.length > 0 && record[0] != 0) {
      throw new SerializationException(
          "not Avro in Confluent's wire format: the first byte is 0x%02x, not 0"
              .formatted(record[0]));
    }
    if (record.length < HEADER_BYTES) {
      throw new SerializationException(
          "the record is cut off: " + record.length + " bytes cannot hold a schema id");
    }
    int id = ByteBuffer.wrap(record).getInt(1);
    if (id < 0) {
      throw new SerializationException("unknown schema id " + id);
    }
    return id;
  }

  static BinaryDecoder body(byte[] record) {
    return DecoderFactory.get()
        .binaryDecoder(record, HEADER_BYTES, record.length - HEADER_BYTES, null);
  }
}
