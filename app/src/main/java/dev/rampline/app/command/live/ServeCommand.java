package dev.rampline.app.command.live;

import dev.rampline.app.api.HttpApi;
import dev.rampline.app.command.CaseArgument;
import dev.rampline.app.command.Exit;
import dev.rampline.app.command.KafkaOptions;
import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.Ports;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Lifetime;
import dev.rampline.app.kafka.MissingTopicsException;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.replay.Demo;
import dev.rampline.app.service.FileClock;
import dev.rampline.app.service.Service;
import dev.rampline.app.service.WebServer;
import dev.rampline.app.web.LivePage;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.schemas.SystemDefinition;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = "Runs the dispatcher, on an embedded Kafka cluster or on your own.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  rampline serve --demo",
      "  rampline serve --case plant.json --zone Europe/Berlin"
    })
public final class ServeCommand implements Callable<Integer> {
  private static final String DEFAULT_CASE = "htwss-ramp";
  private static final int MOST_PARTITIONS = 10_000;
  private static final int HIGHEST_PORT = 65_535;

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Option(
      names = "--case",
      paramLabel = "CASE",
      description =
          CaseArgument.DESCRIPTION
              + " Its name is the system's id. Repeat for more systems. A new embedded cluster"
              + " starts with "
              + DEFAULT_CASE
              + ".")
  private List<String> cases = new ArrayList<>();

  @Mixin private DemoOption demoOption = new DemoOption();
  @Mixin private SystemOptions systemOptions = new SystemOptions();

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "This instance's data folder. Default: ${DEFAULT-VALUE}.")
  private Path dataDir = Path.of("rampline-data");

  @Option(
      names = "--kafka-port",
      paramLabel = "PORT",
      description = "The embedded broker's port on 127.0.0.1. Default: ${DEFAULT-VALUE}.")
  private int kafkaPort = KafkaOptions.KAFKA_PORT;

  @Option(
      names = "--registry-port",
      paramLabel = "PORT",
      description = "The embedded registry's port on 127.0.0.1. Default: ${DEFAULT-VALUE}.")
  private int registryPort = KafkaOptions.REGISTRY_PORT;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "The port of the page, /health and /metrics. Default: ${DEFAULT-VALUE}.")
  private int httpPort = 8080;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address of that port, which has no sign-in. Default: ${DEFAULT-VALUE}.")
  private String bindAddress = Ports.LOOPBACK;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "For new topics; the most threads that can work. Default: ${DEFAULT-VALUE}.")
  private int partitions = 4;

  @Option(
      names = "--clock-file",
      hidden = true,
      paramLabel = "FILE",
      description = "For tests: close live gates by the time written in this file.")
  private @Nullable Path clockFile;

  @Mixin private KafkaOptions kafka = new KafkaOptions();

  @Override
  public Integer call() throws InterruptedException {
    requireWithin("--kafka-port", kafkaPort, 0, HIGHEST_PORT);
    requireWithin("--registry-port", registryPort, 0, HIGHEST_PORT);
    requireWithin("--http-port", httpPort, 0, HIGHEST_PORT);
    requireWithin("--partitions", partitions, 1, MOST_PARTITIONS);
    InstantSource clock = clockFile == null ? InstantSource.system() : new FileClock(clockFile);
    Demo demo =
        demoOption.isGiven(spec.commandLine().getParseResult(), kafka)
            ? new Demo(definitions(true))
            : null;
    List<SystemDefinition> definitions =
        demo != null ? demo.definitions() : definitions(hasFlagsButNoCase());
    try (Lifetime lifetime = new Lifetime()) {
      DataFolder folder =
          lifetime.open(() -> demo == null ? DataFolder.lasting(dataDir) : DataFolder.temporary());
      Ports.requireFree(bindAddress, httpPort, "--http-port");
      Connection connection = kafka.connectOrEmbed(lifetime, folder, kafkaPort, registryPort);
      Service service = lifetime.open(() -> new Service(connection, folder, partitions, clock));
      define(new Systems(connection), definitions);
      LivePage page =
          lifetime.open(() -> new LivePage(connection, clusterFlags(connection), service::trouble));
      String token = System.getenv(HttpApi.TOKEN_VARIABLE);
      HttpApi api = lifetime.open(() -> new HttpApi(connection, bindAddress, token, clock));
      WebServer web =
          lifetime.open(
              () ->
                  new WebServer(
                      bindAddress,
                      httpPort,
                      List.of(service::addRoutes, page::addRoutes, api::addRoutes)));
      if (demo != null) {
        lifetime.open(() -> demo.start(connection));
      }
      runUntilStopped(lifetime, service, () -> announce(connection, web, demo != null));
    } catch (MissingTopicsException error) {
      String listing = String.valueOf(error.getMessage());
      listing.lines().map(Words::printable).forEach(spec.commandLine().getErr()::println);
      return Exit.FAILURE;
    }
    return Exit.DONE;
  }

  /** Such flags are for the built-in case, which must not land on a cluster in real use. */
  private boolean hasFlagsButNoCase() {
    boolean flagsAlone = cases.isEmpty() && systemOptions.affect(DEFAULT_CASE);
    if (flagsAlone && kafka.namesCluster()) {
      throw new BadInputException(
          "flags such as --clock and --zone define a system, so they need a --case; a further"
              + " instance needs neither");
    }
    return flagsAlone;
  }

  private List<SystemDefinition> definitions(boolean orDefault) {
    Map<String, SystemDefinition> byId = new LinkedHashMap<>();
    for (String argument : cases.isEmpty() && orDefault ? List.of(DEFAULT_CASE) : cases) {
      SystemDefinition definition = systemOptions.definition(argument, null);
      if (byId.put(definition.getSystem(), definition) != null) {
        throw new BadInputException(
                "another --case is named " + Words.quoted(definition.getSystem()) + " too")
            .within(argument);
      }
    }
    return List.copyOf(byId.values());
  }

  private void define(Systems systems, List<SystemDefinition> definitions) {
    if (!definitions.isEmpty()) {
      systems.put(definitions);
    } else if (!kafka.namesCluster() && systems.isUnused()) {
      systems.put(List.of(systemOptions.definition(DEFAULT_CASE, null)));
    }
  }

  private static void runUntilStopped(Lifetime lifetime, Service service, Runnable onceDispatching)
      throws InterruptedException {
    boolean announced = false;
    while (!lifetime.isOver()) {
      service.requireAlive();
      if (!announced && service.trouble().isEmpty()) {
        announced = true;
        onceDispatching.run();
      }
      Thread.sleep(100);
    }
  }

  private void announce(Connection connection, WebServer web, boolean isDemo) {
    PrintWriter err = spec.commandLine().getErr();
    err.println("Dispatching. Ctrl-C stops.");
    err.println("  web       " + web.url() + "  (/api, /health, /metrics)");
    err.println("  Kafka     " + connection.bootstrapServers());
    err.println("  registry  " + connection.registryUrl());
    err.println("  topics    " + connection.names().prefix() + ".*");
    err.println("  data      " + (isDemo ? "simulated, and not kept" : dataDir.toAbsolutePath()));
  }

  /** What other commands need to reach the topics, less what they assume anyway. */
  private List<String> clusterFlags(Connection connection) {
    boolean usualPorts =
        kafkaPort == KafkaOptions.KAFKA_PORT && registryPort == KafkaOptions.REGISTRY_PORT;
    return usualPorts && !kafka.namesCluster()
        ? kafka.prefixFlags(connection)
        : kafka.flagsFor(connection);
  }

  private static void requireWithin(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          "%s (%d) must be from %d to %d".formatted(flag, value, least, most));
    }
  }
}
