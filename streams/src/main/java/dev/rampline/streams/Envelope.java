package dev.rampline.streams;

import dev.rampline.rolling.News;
import dev.rampline.schemas.SystemDefinition;
import java.nio.ByteBuffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An input record once it is decoded, on its way to the task that owns its system. */
record Envelope(Origin origin, Content content) {
  /** Where the record lay, and its timestamp. */
  record Origin(String topic, int partition, long offset, Instant time) {}

  /** What the record said. */
  sealed interface Content {}

  /** A forecast or unit report; it is not {@code dated} if it has only the record's timestamp. */
  record Told(News news, boolean dated) implements Content {}

  record Defined(SystemDefinition definition) implements Content {}

  record Removed() implements Content {}

  /** It could not be used, whatever the state of its system. */
  record Refused(String reason, @Nullable ByteBuffer payload) implements Content {}

  byte[] toBytes() {
    return StoredWriter.write(this, Envelope::write);
  }

  static Envelope of(byte[] bytes) {
    return StoredReader.read(bytes, Envelope::read);
  }

  private static void write(StoredWriter out, Envelope envelope) {
    Origin origin = envelope.origin;
    out.text(origin.topic).whole(origin.partition).whole(origin.offset).time(origin.time);
    if (envelope.content instanceof Told told) {
      NewsFormat.write(out.text("told"), told.news);
      out.flag(told.dated);
    } else if (envelope.content instanceof Defined defined) {
      DefinitionFormat.write(out.text("defined"), defined.definition);
    } else if (envelope.content instanceof Refused refused) {
      out.text("refused").text(refused.reason).optional(refused.payload, StoredWriter::bytes);
    } else {
      out.text("removed");
    }
  }

  private static Envelope read(StoredReader in) {
    Origin origin = new Origin(in.text(), in.count(), in.whole(), in.time());
    String kind = in.text();
    return new Envelope(
        origin,
        switch (kind) {
          case "told" -> new Told(NewsFormat.read(in), in.flag());
          case "defined" -> new Defined(DefinitionFormat.read(in));
          case "refused" ->
              new Refused(in.text(), in.optional(from -> ByteBuffer.wrap(from.bytes())));
          case "removed" -> new Removed();
          default -> throw new IllegalStateException("unknown kind of stored record: " + kind);
        });
  }
}
