package dev.rampline.app.command.live;

import dev.rampline.app.command.Exit;
import dev.rampline.app.command.FeedOptions;
import dev.rampline.app.command.KafkaOptions;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.interpret.FeedReader;
import dev.rampline.app.feed.publish.ForecastPublisher;
import dev.rampline.app.feed.publish.LongForm;
import dev.rampline.app.feed.publish.Shift;
import dev.rampline.app.feed.publish.Target;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Submission;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.Verdict;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Quantity;
import dev.rampline.schemas.Forecast;
import dev.rampline.streams.Topic;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.producer.Producer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "feed",
    description = "Publishes a CSV, JSON or xlsx file as forecasts, or shows how it would be read.",
    footer = {
      "%nExamples:",
      "  rampline feed load.csv --kind load --zone Europe/Berlin --dry-run",
      "  rampline feed wind.xlsx --kind windSpeed --source W1 --start next"
    })
public final class FeedCommand implements Callable<Integer> {
  /** Short, since a script that only publishes must not be held up. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** The time that a forecast gets to arrive, so that the gate of "next" does not close on it. */
  private static final Duration TRANSIT = Duration.ofSeconds(3);

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "A table with times and values.")
  private Path file = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = QuantityNames.All.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. Not needed for a file of time,kind,source,value rows.")
  private @Nullable String kind;

  @Option(
      names = "--system",
      paramLabel = "ID",
      description = "The system to feed, if there are several.")
  private @Nullable String system;

  @Option(
      names = "--source",
      paramLabel = "UNIT",
      description = "The unit the values are for. Default: every unit of the kind.")
  private @Nullable String source;

  @Option(
      names = "--start",
      paramLabel = "TIME|next|now|today",
      description =
          "Move the file to start then. next is the first interval that is still open, now is the running one, and today keeps its time of day.")
  private @Nullable String start;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description =
          "Play it interval by interval at X times real time; 3600 is an hour a second. Default: all at once.")
  private @Nullable Double speed;

  @Option(names = "--dry-run", description = "Print the hourly values as CSV, and publish nothing.")
  private boolean dryRun;

  @Mixin private FeedOptions reader = new FeedOptions();
  @Mixin private KafkaOptions kafka = new KafkaOptions();

  @Override
  public Integer call() throws InterruptedException {
    if (speed != null && !(speed >= 1)) {
      throw new BadInputException("--speed (" + Words.number(speed) + ") must be at least 1");
    }
    List<TimeSeries> feeds =
        FeedReader.read(
            file, reader.hints(quantity(), source), command.commandLine().getErr()::println);
    if (dryRun) {
      Instant nextHour = Instant.now().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(1));
      LongForm.print(shifted(feeds, Duration.ofHours(1), nextHour), command.commandLine().getOut());
    } else {
      publish(feeds);
    }
    return Exit.DONE;
  }

  private @Nullable Quantity quantity() {
    Quantity quantity = kind == null ? null : QuantityNames.parse(kind);
    if (quantity != null && !quantity.input().isPerUnit() && source != null) {
      throw new BadInputException(
          QuantityNames.name(quantity) + " belongs to the whole system, so it takes no --source");
    }
    return quantity;
  }

  private void publish(List<TimeSeries> feeds) throws InterruptedException {
    PrintWriter out = command.commandLine().getOut();
    Connection connection = kafka.connect();
    Target target =
        Target.among(new Systems(connection).current(), system, connection.prefixFlag());
    try (Submission submission = new Submission(connection);
        Producer<String, Forecast> producer = connection.producer(Forecast.class)) {
      ForecastPublisher publisher =
          new ForecastPublisher(
              producer,
              submission,
              connection.names(),
              target,
              shifted(feeds, target.interval(), target.firstOpenAt(Instant.now().plus(TRANSIT))),
              Instant.now());
      ClusterCheck.requireTopics(
          connection, feeds.stream().map(feed -> Topic.of(feed.quantity())).toList());
      if (speed == null) {
        int values = publisher.publishAtOnce();
        awaitVerdict(submission);
        out.println("Published " + values + " values to " + target.id() + ".");
      } else {
        publisher.play(
            speed,
            round ->
                out.println("Published the forecast from " + round + " to " + target.id() + "."));
        awaitVerdict(submission);
      }
    }
  }

  /** Only a rejection fails the command: forecasts may be sent ahead of their dispatcher. */
  private void awaitVerdict(Submission submission) throws InterruptedException {
    Verdict verdict = submission.verdict(PATIENCE);
    if (verdict != Verdict.ACCEPTED) {
      command.commandLine().getErr().println("warning: " + verdict.doubt());
    }
  }

  private List<TimeSeries> shifted(List<TimeSeries> feeds, Duration interval, Instant firstOpen) {
    if (start == null) {
      return feeds;
    }
    List<TimeSeries> moved = Shift.to(start, feeds, Instant.now(), interval, firstOpen);
    command
        .commandLine()
        .getErr()
        .println(
            "moved to start at " + Collections.min(moved.stream().map(TimeSeries::start).toList()));
    return moved;
  }
}
