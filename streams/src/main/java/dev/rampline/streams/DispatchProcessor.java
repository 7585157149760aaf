package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.BiFunction;
import org.apache.kafka.streams.processor.Cancellable;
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
  private static final Duration BUSY_TICK = Duration.ofMillis(5);
  private static final Duration TIDYING = Duration.ofSeconds(1);

  private final Facilities facilities;
  private final BiFunction<ProcessorContext<byte[], Outgoing>, Instant, DispatchTask> opener;
  private @Nullable ProcessorContext<byte[], Outgoing> context;
  private @Nullable DispatchTask task;
  private @Nullable Cancellable busyTicks;

  DispatchProcessor(
      Facilities facilities,
      BiFunction<ProcessorContext<byte[], Outgoing>, Instant, DispatchTask> opener) {
    this.facilities = facilities;
    this.opener = opener;
  }

  @Override
  public void init(ProcessorContext<byte[], Outgoing> value) {
    context = value;
    busyTicks = null;
    DispatchTask opened = opener.apply(value, now(value.currentSystemTimeMs()));
    task = opened;
    value.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
    value.schedule(TIDYING, PunctuationType.WALL_CLOCK_TIME, millis -> opened.tidy(now(millis)));
  }

  @Override
  public void process(Record<String, byte[]> record) {
    requireNonNull(task)
        .receive(record.key(), record.value(), now(requireNonNull(context).currentSystemTimeMs()));
    pace();
  }

  @Override
  public void close() {
    if (task != null) {
      task.close();
      task = null;
    }
  }

  private void tick(long millis) {
    requireNonNull(task).tick(now(millis));
    pace();
  }

  /** Each tick ends in a commit, so they come often only while that is of use. */
  private void pace() {
    boolean busy = requireNonNull(task).isBusy();
    if (busy && busyTicks == null) {
      busyTicks =
          requireNonNull(context).schedule(BUSY_TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
    } else if (!busy && busyTicks != null) {
      busyTicks.cancel();
      busyTicks = null;
    }
  }

  private Instant now(long streamsMillis) {
    InstantSource clock = facilities.clock();
    return Instant.ofEpochMilli(clock == null ? streamsMillis : clock.millis());
  }
}
