package dev.rampline.app.feed.publish;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Submission;
import dev.rampline.schemas.Forecast;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Sends feeds to a system as forecasts. Not API. */
public final class ForecastPublisher {
  private final Producer<String, Forecast> producer;
  private final Submission submission;
  private final TopicNames names;
  private final Target target;
  private final List<Forecasts> forecasts;
  private final TreeSet<Instant> times = new TreeSet<>();

  /** Checks every feed against the system, so that none is sent unless all can be. */
  public ForecastPublisher(
      Producer<String, Forecast> producer,
      Submission submission,
      TopicNames names,
      Target target,
      List<TimeSeries> feeds,
      Instant now) {
    feeds.forEach(feed -> target.requireUseFor(feed, now));
    this.producer = producer;
    this.submission = submission;
    this.names = names;
    this.target = target;
    Instant origin = target.origin(feeds.get(0).start());
    forecasts =
        feeds.stream()
            .map(feed -> new Forecasts(target.id(), feed, origin, target.interval()))
            .toList();
    forecasts.forEach(series -> times.addAll(series.values().keySet()));
  }

  /** Sends everything as one issue, and returns how many values that was. */
  public int publishAtOnce() {
    return issue(times.first(), Instant.MAX);
  }

  /**
   * Sends an issue for each interval in turn, covering the system's horizon from there.
   *
   * @param speed how many times faster than real time
   */
  public void play(double speed, Consumer<Instant> progress) throws InterruptedException {
    long due = System.nanoTime();
    for (Instant round : times) {
      TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
      issue(round, round.plus(target.horizon()));
      submission.requireNoRejection();
      progress.accept(round);
      due += Math.round(target.interval().toNanos() / speed);
    }
  }

  /** Sends none of its records unless all pass the system's checks. */
  private int issue(Instant round, Instant until) {
    List<ProducerRecord<String, Forecast>> records = new ArrayList<>();
    Instant now = Instant.now();
    for (Forecasts series : forecasts) {
      String topic = names.of(Topic.of(series.quantity()));
      for (Forecast forecast : series.between(round, until, target.issuedAt(round))) {
        if (!target.isOver(forecast, now)) {
          target.requireAcceptable(series.quantity(), forecast, now);
          records.add(new ProducerRecord<>(topic, target.id(), forecast));
        }
      }
    }
    List<Future<RecordMetadata>> receipts = records.stream().map(producer::send).toList();
    receipts.forEach(receipt -> submission.add(ClusterCheck.await(receipt)));
    return records.stream().mapToInt(record -> record.value().getValues().size()).sum();
  }
}
