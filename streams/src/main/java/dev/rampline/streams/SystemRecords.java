package dev.rampline.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rampline.schemas.SchemaId;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/** What the key and the headers of a record on the systems topic say. Not API. */
public final class SystemRecords {
  /**
   * Marks a copy of a system's latest record, written under another of its keys only so that
   * compaction drops what that key held. It tells nothing new, and may land after what does.
   */
  public static final String COPY_HEADER = "rampline.copy-of";

  /** A zero, and the schema's id. */
  private static final int WIRE_PREFIX_BYTES = 5;

  private SystemRecords() {}

  /**
   * The system that a key names. It is plain UTF-8 or, since Confluent's Avro producers can send
   * nothing else, an Avro string, whose schema is named before it or in a header.
   */
  public static String idInKey(byte[] key, Headers headers) {
    Header schema = headers.lastHeader(SchemaId.KEY_HEADER);
    if (key.length > WIRE_PREFIX_BYTES && key[0] == 0) {
      return avroString(key, WIRE_PREFIX_BYTES);
    }
    return schema != null && schema.value() != null && isAvroString(key)
        ? avroString(key, 0)
        : new String(key, UTF_8);
  }

  public static boolean isCopy(Headers headers) {
    return headers.lastHeader(COPY_HEADER) != null;
  }

  private static String avroString(byte[] key, int start) {
    int from = afterLength(key, start);
    return new String(key, from, key.length - from, UTF_8);
  }

  /** A plain key may come with a header that was copied from another record. */
  private static boolean isAvroString(byte[] key) {
    int from = afterLength(key, 0);
    long twiceTheLength = 0;
    for (int at = from - 1; at >= 0; at--) {
      twiceTheLength = twiceTheLength << 7 | (key[at] & 0x7f);
    }
    return twiceTheLength == 2L * (key.length - from);
  }

  /** Each byte of a string's length but the last has the top bit set. */
  private static int afterLength(byte[] key, int start) {
    int at = start;
    while (at < key.length && key[at] < 0) {
      at++;
    }
    return Math.min(at + 1, key.length);
  }
}
