package dev.rampline.app.command.live;

import dev.rampline.app.command.Exit;
import dev.rampline.app.command.KafkaOptions;
import dev.rampline.app.kafka.BrokerProbe;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.Topic;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "watch",
    description = "Prints schedules as they are published.",
    footer = {"%nExample:", "  rampline watch --system htwss-ramp"})
public final class WatchCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Option(names = "--system", paramLabel = "ID", description = "Only this system's schedules.")
  private @Nullable String system;

  @Option(names = "--json", description = "Each whole schedule as one line of JSON.")
  private boolean json;

  @Option(names = "--from-beginning", description = "Start with the oldest schedule kept.")
  private boolean fromBeginning;

  @Option(names = "--count", paramLabel = "N", description = "Stop after this many schedules.")
  private long count = Long.MAX_VALUE;

  @Mixin private KafkaOptions kafka = new KafkaOptions();

  @Override
  public Integer call() {
    if (count < 1) {
      throw new BadInputException("--count must be at least 1");
    }
    Connection connection = kafka.connect();
    try (BrokerProbe reportsOutages = new BrokerProbe(connection);
        TopicReader<Schedule> schedules =
            new TopicReader<>(connection, connection.names().of(Topic.SCHEDULES), Schedule.class)) {
      if (!fromBeginning) {
        schedules.skipToEnd();
      }
      announce(connection);
      print(schedules, spec.commandLine().getOut());
    }
    return Exit.DONE;
  }

  private void announce(Connection connection) {
    PrintWriter err = spec.commandLine().getErr();
    if (system != null) {
      Set<String> known = new Systems(connection).ids();
      if (!known.contains(system)) {
        err.println(
            Words.printable(
                "No system " + Words.quoted(system) + " yet" + Words.hint(system, known)));
      }
    }
    err.println("Waiting for schedules; Ctrl-C stops.");
  }

  /** Ends when enough are printed or nothing reads the output any more. */
  private void print(TopicReader<Schedule> schedules, PrintWriter out) {
    Switches switches = new Switches();
    long left = count;
    while (left > 0 && !out.checkError()) {
      for (Schedule schedule : schedules.poll(Duration.ofSeconds(1))) {
        if (left > 0 && (system == null || system.equals(schedule.getSystem()))) {
          out.println(
              json ? schedule.toString() : ScheduleText.of(schedule, switches.linesOf(schedule)));
          left--;
        }
      }
    }
  }
}
