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
  private static final Duration BUSY_TICK = Duration.ofMillis(5);
  private static final Duration WATCHFUL_TICK = Duration.ofMillis(100);
  private static final Duration IDLE_TICK = Duration.ofSeconds(1);

  private final Facilities facilities;
  private final BiFunction<ProcessorContext<byte[], Outgoing>, Instant, DispatchTask> opener;
  private @Nullable ProcessorContext<byte[], Outgoing> context;
  private @Nullable DispatchTask task;
  private @Nullable Cancellable ticks;
  private Duration pace = Duration.ZERO;

  DispatchProcessor(
      Facilities facilities,
      BiFunction<ProcessorContext<byte[], Outgoing>, Instant, DispatchTask> opener) {
    this.facilities = facilities;
    this.opener = opener;
  }

  @Override
  public void init(ProcessorContext<byte[], Outgoing> value) {
    context = value;
    task = opener.apply(value, now(value.currentSystemTimeMs()));
    pace = Duration.ZERO;
    setPace();
  }

  @Override
  public void process(Record<String, byte[]> record) {
    requireNonNull(task)
        .receive(record.key(), record.value(), now(requireNonNull(context).currentSystemTimeMs()));
    PromptCommit.afterRecord(requireNonNull(context));
    setPace();
  }

  @Override
  public void close() {
    ticks = null;
    if (task != null) {
      task.close();
      task = null;
    }
  }

  private void tick(long millis) {
    if (requireNonNull(task).tick(now(millis))) {
      PromptCommit.afterWork(requireNonNull(context));
    }
    setPace();
  }

  /**
   * Each tick ends in a commit that records must wait for, so they come only as often as needed.
   */
  private void setPace() {
    DispatchTask running = requireNonNull(task);
    boolean watchful = facilities.clock() != null || running.isWatchful(IDLE_TICK.multipliedBy(2));
    Duration wanted = running.isBusy() ? BUSY_TICK : watchful ? WATCHFUL_TICK : IDLE_TICK;
    if (!wanted.equals(pace)) {
      if (ticks != null) {
        ticks.cancel();
      }
      pace = wanted;
      ticks = requireNonNull(context).schedule(wanted, PunctuationType.WALL_CLOCK_TIME, this::tick);
    }
  }

  private Instant now(long streamsMillis) {
    InstantSource clock = facilities.clock();
    return Instant.ofEpochMilli(clock == null ? streamsMillis : clock.millis());
  }
}
