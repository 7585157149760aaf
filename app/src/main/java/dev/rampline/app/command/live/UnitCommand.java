package dev.rampline.app.command.live;

import dev.rampline.app.command.Exit;
import dev.rampline.app.command.KafkaOptions;
import dev.rampline.app.feed.publish.Target;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Submission;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.Verdict;
import dev.rampline.model.BadInputException;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "unit",
    description = "Reports a trip, return, derate or meter reading, and says if it was accepted.",
    footer = {
      "%nExamples:",
      "  rampline unit G1 --out",
      "  rampline unit G1 --back --max-mw 80",
      "  rampline unit G2 --out --from 2027-03-29T06:00 --until 2027-03-29T18:00",
      "  rampline unit battery --system island --stored-mwh 3.2"
    })
public final class UnitCommand implements Callable<Integer> {
  /**
   * Longer than a stopped dispatcher stays in its group, so that it is not taken for a slow one.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(paramLabel = "ID", description = "The unit's id.")
  private String unit = "";

  @Option(
      names = "--system",
      paramLabel = "ID",
      description = "The unit's system, if there are several.")
  private @Nullable String system;

  @Mixin private StatusOptions facts = new StatusOptions();
  @Mixin private KafkaOptions kafka = new KafkaOptions();

  @Override
  public Integer call() throws InterruptedException {
    facts.requireSense();
    Connection connection = connect();
    Target target =
        Target.among(new Systems(connection).current(), system, connection.prefixFlag());
    if (!target.isLive() && !facts.isDated()) {
      throw new BadInputException(
          "system " + target.id() + " is on the event clock, so give --time to say when it was so");
    }
    ClusterCheck.requireTopics(connection, List.of(Topic.UNIT_STATUS));
    try (Submission submission = new Submission(connection);
        Producer<String, UnitStatus> producer = connection.producer(UnitStatus.class)) {
      Instant now = Instant.now();
      UnitStatus status = facts.status(target.id(), unit, target.zone(), now);
      target.requireAcceptable(status, now);
      String topic = connection.names().of(Topic.UNIT_STATUS);
      submission.add(
          ClusterCheck.await(producer.send(new ProducerRecord<>(topic, target.id(), status))));
      return report(status, submission.verdict(PATIENCE));
    }
  }

  private Connection connect() {
    try {
      return kafka.connect();
    } catch (IllegalStateException unreachable) {
      throw new IllegalStateException(
          "no dispatcher can be reached, so nothing was sent: " + unreachable.getMessage(),
          unreachable);
    }
  }

  private int report(UnitStatus status, Verdict verdict) {
    boolean accepted = verdict == Verdict.ACCEPTED;
    command
        .commandLine()
        .getOut()
        .println((accepted ? "Accepted for " : "Sent for ") + StatusText.of(status) + ".");
    if (!accepted) {
      command.commandLine().getErr().println(verdict.doubt());
    }
    return accepted ? Exit.DONE : Exit.FAILURE;
  }
}
