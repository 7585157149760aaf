package dev.rampline.schemas;

import java.io.EOFException;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;

/**
 * Walks an encoded value without building it. A value that passes holds what its lengths declare,
 * so reading it takes time, memory and stack in proportion to its size.
 */
@NullMarked
final class DatumCheck {
  private static final int MAX_DEPTH = 32;

  /** Nulls and empty records take no bytes, so values may outnumber bytes, but not without end. */
  private static final int MAX_VALUES_PER_BYTE = 8;

  private static final int SPARE_VALUES = 1024;

  private final BinaryDecoder in;
  private long valuesLeft;

  private DatumCheck(BinaryDecoder in) {
    this.in = in;
    this.valuesLeft = SPARE_VALUES + (long) MAX_VALUES_PER_BYTE * in.remainingBytes();
  }

  /** Requires that the decoder holds exactly one value of the schema. */
  static void require(Schema schema, BinaryDecoder in) throws IOException {
    try {
      new DatumCheck(in).walk(schema, 0);
    } catch (EOFException end) {
      throw new SerializationException("the Avro record is cut off", end);
    }
    if (!in.isEnd()) {
      throw new SerializationException(in.remainingBytes() + " bytes follow the Avro record");
    }
  }

  private void walk(Schema schema, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new SerializationException("the Avro record is nested over " + MAX_DEPTH + " deep");
    }
    if (--valuesLeft < 0) {
      throw new SerializationException("the Avro record declares more values than it can hold");
    }
    switch (schema.getType()) {
      case RECORD -> {
        for (Schema.Field field : schema.getFields()) {
          walk(field.schema(), depth + 1);
        }
      }
      case UNION -> walk(schema.getTypes().get(index(schema.getTypes().size())), depth + 1);
      case ENUM -> index(schema.getEnumSymbols().size());
      case ARRAY, MAP -> walkBlocks(schema, depth + 1);
      case STRING, BYTES -> skip(in.readLong());
      case FIXED -> skip(schema.getFixedSize());
      case INT, LONG -> in.readLong();
      case BOOLEAN -> skip(1);
      case FLOAT -> skip(Float.BYTES);
      case DOUBLE -> skip(Double.BYTES);
      case NULL -> {}
    }
  }

  private void walkBlocks(Schema collection, int depth) throws IOException {
    boolean isMap = collection.getType() == Schema.Type.MAP;
    Schema items = isMap ? collection.getValueType() : collection.getElementType();
    for (long count = blockCount(); count > 0; count = blockCount()) {
      for (long i = 0; i < count; i++) {
        if (isMap) {
          skip(in.readLong());
        }
        walk(items, depth);
      }
    }
  }

  private long blockCount() throws IOException {
    long count = in.readLong();
    if (count < 0) {
      in.readLong(); // A negative count is followed by the block's size in bytes.
      count = -count;
    }
    if (count < 0 || count > valuesLeft) {
      throw new SerializationException(
          "the Avro record declares an array of " + count + " items, more than it can hold");
    }
    return count;
  }

  private int index(int choices) throws IOException {
    long index = in.readLong();
    if (index < 0 || index >= choices) {
      throw new SerializationException("the Avro record does not match its schema");
    }
    return (int) index;
  }

  private void skip(long bytes) throws IOException {
    if (bytes < 0 || bytes > in.remainingBytes()) {
      throw new EOFException();
    }
    in.skipFixed((int) bytes);
  }
}
