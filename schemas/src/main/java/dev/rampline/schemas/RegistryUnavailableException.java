package dev.rampline.schemas;

import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The schema registry is down, overloaded or refuses our credentials. This says nothing about the
 * record at hand, so wait and try it again.
 */
@NullMarked
public final class RegistryUnavailableException extends KafkaException {
  private static final long serialVersionUID = 1;

  public RegistryUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
