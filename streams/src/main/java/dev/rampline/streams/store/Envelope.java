package dev.rampline.streams.store;

import dev.rampline.rolling.News;
import dev.rampline.schemas.SystemDefinition;
import java.nio.ByteBuffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An input record once it is decoded, on its way to the task that owns its system. */
public record Envelope(Origin origin, Content content) {
  /** Where the record lay, and its timestamp. */
  public record Origin(String topic, int partition, long offset, Instant time) {}

  /** What the record said. */
  public sealed interface Content {}

  /** A forecast or unit report; it is not {@code dated} if it has only the record's timestamp. */
  public record Told(News news, boolean dated) implements Content {}

  public record Defined(SystemDefinition definition) implements Content {}

  public record Removed() implements Content {}

  /** It could not be used, whatever the state of its system. */
  public record Refused(String reason, @Nullable ByteBuffer payload) implements Content {}

  public byte[] toBytes() {
    return StoredFormat.ENVELOPE.write(this);
  }

  public static Envelope of(byte[] bytes) {
    return StoredFormat.ENVELOPE.read(bytes);
  }
}
