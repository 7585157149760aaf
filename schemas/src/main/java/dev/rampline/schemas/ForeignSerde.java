package dev.rampline.schemas;

import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Makes another library's serde tell an outage of the registry from a bad record, as ours does. */
@NullMarked
final class ForeignSerde<T> implements Serializer<T>, Deserializer<T> {
  private static final List<Class<? extends Exception>> OUTAGES =
      List.of(
          SocketException.class,
          SocketTimeoutException.class,
          UnknownHostException.class,
          SSLException.class,
          RetriableException.class,
          AuthenticationException.class,
          AuthorizationException.class);

  private final Serde<T> serde;
  private final Class<T> type;
  private final Map<String, ?> settings;

  ForeignSerde(Serde<T> serde, Class<T> type, Map<String, ?> settings) {
    this.settings = settings;
    this.serde = serde;
    this.type = type;
  }

  @Override
  public void configure(Map<String, ?> settings, boolean isKey) {
    serde.configure(settings, isKey);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T record) {
    try {
      return serde.serializer().serialize(topic, record);
    } catch (RuntimeException error) {
      throw classified(error);
    }
  }

  @Override
  public @Nullable T deserialize(String topic, byte @Nullable [] record) {
    try {
      return type.cast(serde.deserializer().deserialize(topic, record));
    } catch (RuntimeException error) {
      throw classified(error);
    }
  }

  @Override
  public @Nullable T deserialize(String topic, Headers headers, byte @Nullable [] record) {
    try {
      return type.cast(serde.deserializer().deserialize(topic, headers, record));
    } catch (RuntimeException error) {
      if (record != null && isDenial(error)) {
        SchemaId.ofValue(headers, record).ifPresent(id -> requireKnown(id, topic));
      }
      throw classified(error);
    }
  }

  @Override
  public void close() {
    serde.close();
  }

  /** Asks with our own client, which can tell an unknown id from lost credentials. */
  private void requireKnown(SchemaId id, String topic) {
    if (settings.containsKey(RegistryClient.URL)) {
      new RegistryClient(settings).schema(id, Subjects.name(topic, false));
    }
  }

  private static boolean isDenial(@Nullable Throwable error) {
    return error instanceof AuthorizationException
        || error instanceof AuthenticationException
        || (error != null && isDenial(error.getCause()));
  }

  private static RuntimeException classified(RuntimeException error) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      for (Class<?> outage : OUTAGES) {
        if (outage.isInstance(cause)) {
          return new RegistryUnavailableException(
              "cannot reach the schema registry: " + cause.getMessage(), error);
        }
      }
    }
    return error instanceof RegistryUnavailableException
        ? error
        : new SerializationException(error.getMessage(), error);
  }
}
