package dev.rampline.app.testing;

import dev.rampline.app.kafka.Connection;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.kafka.ConfluentKafkaContainer;

/** Kafka and Confluent Schema Registry in containers, of the versions in the compose file. */
public final class Containers implements AutoCloseable {
  private static final String VERSION = "8.0.0";
  private static final String BROKER_INSIDE = "kafka:19092";
  private static final int REGISTRY_PORT = 8081;

  private final Network network = Network.newNetwork();
  private final ConfluentKafkaContainer kafka =
      new ConfluentKafkaContainer("confluentinc/cp-kafka:" + VERSION)
          .withNetwork(network)
          .withListener(BROKER_INSIDE);
  private final GenericContainer<?> registry =
      new GenericContainer<>("confluentinc/cp-schema-registry:" + VERSION)
          .withNetwork(network)
          .withEnv("SCHEMA_REGISTRY_HOST_NAME", "registry")
          .withEnv("SCHEMA_REGISTRY_LISTENERS", "http://0.0.0.0:" + REGISTRY_PORT)
          .withEnv("SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS", "PLAINTEXT://" + BROKER_INSIDE)
          .withExposedPorts(REGISTRY_PORT)
          .waitingFor(Wait.forHttp("/subjects").withStartupTimeout(Patience.LIMIT));

  public Containers() {
    kafka.start();
    registry.start();
  }

  /** Asks Docker only where there is a sign of it, since Testcontainers' search is slow. */
  public static boolean areAvailable() {
    boolean signOfDocker =
        System.getenv("DOCKER_HOST") != null
            || Files.exists(Path.of("/var/run/docker.sock"))
            || Files.exists(Path.of(System.getProperty("user.home"), ".docker/run/docker.sock"));
    return signOfDocker && DockerClientFactory.instance().isDockerAvailable();
  }

  public Connection connection() {
    return Connection.to(
        kafka.getBootstrapServers(),
        "http://" + registry.getHost() + ":" + registry.getMappedPort(REGISTRY_PORT));
  }

  @Override
  public void close() {
    registry.close();
    kafka.close();
    network.close();
  }
}
