package dev.rampline.schemas;

import java.nio.ByteBuffer;
import java.util.UUID;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Confluent's framing: a zero byte, the schema's id in four bytes, then the Avro value. Or else the
 * value is bare, and a record header holds those five bytes, or a one and a GUID in sixteen.
 */
@NullMarked
record WireFormat(SchemaId schemaId, int bodyOffset) {
  private static final int ID_BYTES = 5;
  private static final int GUID_BYTES = 17;

  static byte[] prefix(int schemaId) {
    return ByteBuffer.allocate(ID_BYTES).put((byte) 0).putInt(schemaId).array();
  }

  /** The header counts if there is one, as it does for Confluent's deserializers. */
  static WireFormat of(@Nullable Header header, byte[] record) {
    return header == null || header.value() == null
        ? new WireFormat(inPrefix(record), ID_BYTES)
        : new WireFormat(inHeader(header), 0);
  }

  BinaryDecoder body(byte[] record) {
    return DecoderFactory.get().binaryDecoder(record, bodyOffset, record.length - bodyOffset, null);
  }

  private static SchemaId inHeader(Header header) {
    byte[] value = header.value();
    if (value.length == GUID_BYTES && value[0] == 1) {
      ByteBuffer guid = ByteBuffer.wrap(value, 1, GUID_BYTES - 1);
      return SchemaId.of(new UUID(guid.getLong(), guid.getLong()));
    }
    if (value.length == ID_BYTES && value[0] == 0) {
      return inPrefix(value);
    }
    throw new SerializationException(
        "the header " + header.key() + " holds neither a schema's GUID nor its id");
  }

  private static SchemaId inPrefix(byte[] record) {
    if (record.length > 0 && record[0] != 0) {
      throw new SerializationException(
          "not Avro in Confluent's wire format: the first byte is 0x%02x, not 0"
              .formatted(record[0]));
    }
    if (record.length < ID_BYTES) {
      throw new SerializationException(
          "the record is cut off: " + record.length + " bytes cannot hold a schema id");
    }
    int id = ByteBuffer.wrap(record).getInt(1);
    if (id < 0) {
      throw new SerializationException("unknown schema id " + id);
    }
    return SchemaId.of(id);
  }
}
