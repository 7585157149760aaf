package dev.rampline.app.replay;

import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Failures;
import dev.rampline.model.CaseJson;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds systems simulated weather at speed, so that the live page has something to show. */
public final class Demo implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Demo.class);
  private static final int DAYS = 60;
  private static final double ERROR_PERCENT = 10;
  private static final Duration PAUSE = Duration.ofSeconds(2);

  /** Sent without a pause, so that the page starts with some past. */
  private static final int HEAD_START_ROUNDS = 8;

  private record Player(SystemDefinition definition, Simulation simulation) {}

  private final List<Player> players;
  private volatile boolean closed;

  /** Takes each system's case, zone, horizon and solver. */
  public Demo(List<SystemDefinition> systems) {
    players = systems.stream().map(Demo::player).toList();
  }

  /** The systems as they must be defined: on the event clock, awaiting every simulated feed. */
  public List<SystemDefinition> definitions() {
    return players.stream().map(Player::definition).toList();
  }

  /** Plays in the background until the days run out or this is closed. */
  public Demo start(Connection connection) {
    Thread thread = new Thread(() -> play(connection), "rampline-demo");
    thread.setDaemon(true);
    thread.start();
    return this;
  }

  @Override
  public void close() {
    closed = true;
  }

  private static Player player(SystemDefinition given) {
    Simulation simulation =
        new Simulation(
            new Scenario(
                CaseJson.parse(given.getCaseJson()),
                Instant.now(),
                DAYS,
                ERROR_PERCENT,
                given.getSeed(),
                given.getHorizonHours(),
                ZoneId.of(given.getZone()),
                List.of(),
                List.of()));
    return new Player(
        simulation
            .definition(given.getSystem())
            .setCompromise(given.getCompromise())
            .setAlgorithm(given.getAlgorithm())
            .setPopulation(given.getPopulation())
            .setIterations(given.getIterations())
            .build(),
        simulation);
  }

  private void play(Connection connection) {
    int rounds = players.stream().mapToInt(p -> p.simulation().span().length()).max().orElse(0);
    try (Producer<String, Forecast> producer = connection.producer(Forecast.class)) {
      for (int round = 0; round < rounds && !closed; round++) {
        for (Player player : players) {
          send(producer, connection.names(), player, round);
        }
        Thread.sleep(round < HEAD_START_ROUNDS ? 0 : PAUSE.toMillis());
      }
      if (!closed) {
        LOG.info("the demo has played all its {} days", DAYS);
      }
    } catch (InterruptedException | RuntimeException error) {
      if (!closed) {
        LOG.warn("the demo stopped: {}", Failures.describe(error));
      }
    }
  }

  private static void send(
      Producer<String, Forecast> producer, TopicNames names, Player player, int round) {
    if (round >= player.simulation().span().length()) {
      return;
    }
    String id = player.definition().getSystem();
    player.simulation().forecasts(round, id).entrySet().stream()
        .map(
            event ->
                new ProducerRecord<>(
                    names.of(Topic.of(event.getKey().quantity())), id, event.getValue()))
        .map(producer::send)
        .toList()
        .forEach(ClusterCheck::await);
  }
}
