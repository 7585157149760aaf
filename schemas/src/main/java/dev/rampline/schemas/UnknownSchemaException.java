package dev.rampline.schemas;

import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The registry has no Avro schema for us under an id, whichever record names it. Not API. */
@NullMarked
public final class UnknownSchemaException extends SerializationException {
  private static final long serialVersionUID = 1;

  UnknownSchemaException(SchemaId id, @Nullable String why, Throwable cause) {
    super("unknown " + id + ": " + why, cause);
  }
}
