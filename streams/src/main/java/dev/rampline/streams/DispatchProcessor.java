package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * Drives a {@link DispatchTask} from Kafka Streams. A task that is rolled back is initialised
 * again, and then all that was held in memory is read anew from the store.
 */
final class DispatchProcessor implements Processor<String, byte[], byte[], Outgoing> {
  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration TIDYING = Duration.ofSeconds(1);

  private final Function<ProcessorContext<byte[], Outgoing>, DispatchTask> opener;
  private @Nullable ProcessorContext<byte[], Outgoing> context;
  private @Nullable DispatchTask task;

  DispatchProcessor(
      Facilities unused, Function<ProcessorContext<byte[], Outgoing>, DispatchTask> opener) {
    this.opener = opener;
  }

  @Override
  public void init(ProcessorContext<byte[], Outgoing> value) {
    DispatchTask opened = opener.apply(value);
    context = value;
    task = opened;
    value.schedule(
        TICK, PunctuationType.WALL_CLOCK_TIME, now -> opened.tick(Instant.ofEpochMilli(now)));
    value.schedule(
        TIDYING, PunctuationType.WALL_CLOCK_TIME, now -> opened.tidy(Instant.ofEpochMilli(now)));
  }

  @Override
  public void process(Record<String, byte[]> record) {
    Instant now = Instant.ofEpochMilli(requireNonNull(context).currentSystemTimeMs());
    requireNonNull(task).receive(record.key(), record.value(), now);
  }

  @Override
  public void close() {
    if (task != null) {
      task.close();
      task = null;
    }
  }
}
