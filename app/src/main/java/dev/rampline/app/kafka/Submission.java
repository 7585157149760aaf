package dev.rampline.app.kafka;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.Rejection;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;

/**
 * Follows input records to the dispatcher. It acknowledges none, so a record counts as accepted
 * once the dispatcher has read it and published no rejection. Open this before sending. For one
 * thread.
 */
public final class Submission implements AutoCloseable {
  private record Place(String topic, int partition, long offset) {}

  private final Connection connection;
  private final Set<Place> sent = new HashSet<>();
  private final Map<TopicPartition, Long> lastOffsets = new HashMap<>();

  /** Null for a client that may only write, and where no dispatcher has made the topic yet. */
  private @Nullable TopicReader<Rejection> rejections;

  public Submission(Connection connection) {
    this.connection = connection;
    try {
      rejections =
          new TopicReader<>(connection, connection.names().of(Topic.REJECTIONS), Rejection.class);
      rejections.skipToEnd();
    } catch (AuthorizationException | IllegalStateException unreadable) {
      close();
    }
  }

  public void add(RecordMetadata receipt) {
    sent.add(new Place(receipt.topic(), receipt.partition(), receipt.offset()));
    lastOffsets.merge(
        new TopicPartition(receipt.topic(), receipt.partition()), receipt.offset(), Math::max);
  }

  /**
   * Does not wait.
   *
   * @throws BadInputException with the reason, if a rejection of one of the records has come
   */
  public void requireNoRejection() {
    if (rejections != null) {
      requireNoneOf(rejections.pollEntries(Duration.ZERO));
    }
  }

  /**
   * Waits for the dispatcher to read the records, unless none is running.
   *
   * @throws BadInputException with the reason, if it rejects one
   */
  public Verdict verdict(Duration patience) throws InterruptedException {
    Verdict verdict;
    try (DispatcherProgress progress = new DispatcherProgress(connection)) {
      verdict = progress.awaitPast(lastOffsets, patience);
    } catch (AuthorizationException refused) {
      verdict = Verdict.HIDDEN;
    }
    if (rejections == null) {
      return verdict == Verdict.ACCEPTED ? Verdict.HIDDEN : verdict;
    }
    requireNoneOf(rejections.readToEnd());
    return verdict;
  }

  @Override
  public void close() {
    if (rejections != null) {
      rejections.close();
      rejections = null;
    }
  }

  private void requireNoneOf(List<TopicReader.Entry<Rejection>> entries) {
    for (TopicReader.Entry<Rejection> entry : entries) {
      Rejection found = entry.value();
      if (found != null
          && sent.contains(new Place(found.getTopic(), found.getPartition(), found.getOffset()))) {
        throw new BadInputException(found.getReason()).within("rejected");
      }
    }
  }
}
