package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.KafkaClientSupplier;

/** The usual clients of Kafka Streams, with a {@link SchemaScreen} before each main consumer. */
record ScreenedClients(KafkaClientSupplier usual, Codecs codecs, boolean commitsPromptly)
    implements KafkaClientSupplier {
  /** A proxy, since {@link Consumer} has some fifty other methods, and gains more. */
  @Override
  @SuppressWarnings("unchecked") // The types are those of the methods named.
  public Consumer<byte[], byte[]> getConsumer(Map<String, Object> settings) {
    Consumer<byte[], byte[]> consumer = usual.getConsumer(settings);
    SchemaScreen screen = new SchemaScreen(consumer, codecs);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          switch (method.getName()) {
            case "poll" -> {
              ConsumerRecords<byte[], byte[]> records = screen.poll((Duration) arguments[0]);
              if (commitsPromptly) {
                PromptCommit.polled(records.count());
              }
              return records;
            }
            case "pause" -> {
              screen.pause((Collection<TopicPartition>) arguments[0]);
              return null;
            }
            case "resume" -> {
              screen.resume((Collection<TopicPartition>) arguments[0]);
              return null;
            }
            case "close" -> screen.close();
            default -> {}
          }
          try {
            return method.invoke(consumer, arguments);
          } catch (InvocationTargetException thrown) {
            throw requireNonNull(thrown.getCause());
          }
        };
    return (Consumer<byte[], byte[]>)
        Proxy.newProxyInstance(
            Consumer.class.getClassLoader(), new Class<?>[] {Consumer.class}, handler);
  }

  @Override
  public Admin getAdmin(Map<String, Object> settings) {
    return usual.getAdmin(settings);
  }

  @Override
  public Producer<byte[], byte[]> getProducer(Map<String, Object> settings) {
    return usual.getProducer(settings);
  }

  @Override
  public Consumer<byte[], byte[]> getRestoreConsumer(Map<String, Object> settings) {
    return usual.getRestoreConsumer(settings);
  }

  @Override
  public Consumer<byte[], byte[]> getGlobalConsumer(Map<String, Object> settings) {
    return usual.getGlobalConsumer(settings);
  }
}
