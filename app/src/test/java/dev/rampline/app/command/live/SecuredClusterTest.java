package dev.rampline.app.command.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Http;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SecuredCluster;
import dev.rampline.app.testing.Serve;
import dev.rampline.schemas.RegistryClient;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecuredClusterTest {
  @TempDir private static Path scratch;
  private static SecuredCluster cluster;

  @BeforeAll
  static void start() throws IOException, GeneralSecurityException {
    cluster = new SecuredCluster(scratch);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @Test
  void listsTheTopicsItMayNotCreateAndRunsOnceTheyExist() throws IOException {
    String settings = settingsFile(Map.of());
    Path data = scratch.resolve("data");
    try (Admin admin = cluster.connectionOf("admin").admin()) {
      ClusterCheck.await(admin.createAcls(documentedRights()).all());

      Run refused = Run.of("serve", settings, "--http-port=0", "--data-dir=" + data);

      assertThat(refused.exit()).isEqualTo(Exit.FAILURE);
      assertThat(refused.err())
          .startsWith("the cluster does not let Rampline create its topics")
          .contains("--topic rampline.systems --partitions 1 --replication-factor 1")
          .contains("-changelog --partitions 4");
      List<NewTopic> listed = refused.err().lines().skip(1).map(SecuredClusterTest::topic).toList();
      ClusterCheck.await(admin.createTopics(listed).all());
    }

    try (Serve serve = Serve.on(cluster.connectionOf("rampline"), data, settings)) {
      Client client = new Client(serve.connection());
      client.define(Plant.definition("plant"));
      client.sendLoad("plant", 0, 3);

      client.assertEachHourDispatchedOnce("plant", 3);
      assertThat(Run.of("watch", settings, "--from-beginning", "--count=1").out())
          .contains("plant");
      assertThat(serve.process().err()).doesNotContain(SecuredCluster.PASSWORD, "WARN");
    }
  }

  @Test
  void dispatchesWithoutAnInputTopicOrSubjectThatItMayNotCreate() throws IOException {
    String prefix = "rampline-old";
    Connection old = cluster.connectionOf("admin").withDefaults(Map.of("rampline.prefix", prefix));
    List<Topic> had = Stream.of(Topic.values()).filter(topic -> topic != Topic.DRIVING).toList();
    // The registry will refuse ours as incompatible with this.
    old.registry().register(prefix + ".inflow-value", Topic.REJECTIONS.schema());
    // The topics of a second dispatcher can be seen, but its group cannot.
    Stream<String> internal =
        Stream.of(prefix, "unseen")
            .flatMap(id -> Stream.of(id + "-by-system-repartition", id + "-state-changelog"));
    try (Admin admin = old.admin()) {
      ClusterCheck.await(admin.createAcls(documentedRights()).all());
      ClusterCheck.await(
          admin
              .createAcls(List.of(allow(ResourceType.TOPIC, "unseen", AclOperation.DESCRIBE)))
              .all());
      List<NewTopic> topics =
          Stream.concat(had.stream().map(old.names()::of), internal)
              .map(name -> new NewTopic(name, 1, (short) 1))
              .toList();
      ClusterCheck.await(admin.createTopics(topics).all());
    }
    String settings = settingsFile(Map.of());

    try (Serve serve = Serve.on(old, scratch.resolve("old"), settings, "--prefix=" + prefix)) {
      Client client = new Client(old);
      client.define(Plant.definition("plant"));
      client.sendLoad("plant", 0, 3);

      client.assertEachHourDispatchedOnce("plant", 3);
      assertThat(serve.process().err().lines().filter(line -> line.contains("WARN")))
          .satisfiesExactly(
              topic ->
                  assertThat(topic)
                      .contains("next start", "--topic rampline-old.driving --partitions 4"),
              subject ->
                  assertThat(subject).contains("rampline-old.inflow-value", "Forecast.avsc"));
      assertThat(Http.get(serve.url() + "/page/status").body()).contains("--prefix rampline-old");
      assertThat(serve.metric("rampline_rejections_total{topic=\"rampline-old.load\"}")).isZero();
      Patience.await("no backlog").until(() -> serve.metric("rampline_backlog_records") == 0);
    }
    assertThatThrownBy(() -> ClusterCheck.requireTopics(old, List.of(Topic.DRIVING)))
        .hasMessageContaining("rampline-old.driving does not exist");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sasl.jaas.config | org.apache.kafka.common.security.plain.PlainLoginModule required username="rampline" password="not-sesame"; | cannot sign in to the Kafka broker
          sasl.jaas.config | org.apache.kafka.common.security.plain.PlainLoginModule required password=open sesame; | sasl.jaas.config must look like
          ssl.truststore.location | missing.pem | missing.pem
          basic.auth.user.info | rampline:not-sesame | check the registry credentials
          schema.registry.ssl.truststore.location | '' | certification path
          """)
  void wrongCredentialsAreExplainedAndNeverQuoted(String setting, String value, String message)
      throws IOException {
    Run run = Run.of("systems", settingsFile(Map.of(setting, value)));

    assertThat(run.exit()).isNotZero();
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains(message)
        .doesNotContain("sesame");
  }

  @Test
  void theRegistryClientAlsoReadsPkcs12Stores() {
    Map<String, String> settings = cluster.settingsOf("admin");
    for (String store : List.of("truststore", "keystore")) {
      settings.put("schema.registry.ssl." + store + ".type", "PKCS12");
      settings.put("schema.registry.ssl." + store + ".location", cluster.keyStore().toString());
      settings.put("schema.registry.ssl." + store + ".password", SecuredCluster.PASSWORD);
    }

    assertThat(new RegistryClient(settings).register("any", Topic.LOAD.schema())).isPositive();
  }

  /** The rights that docs/operations.md asks for, less that of creating topics. */
  private static List<AclBinding> documentedRights() {
    return List.of(
        allow(ResourceType.TOPIC, "rampline", AclOperation.READ),
        allow(ResourceType.TOPIC, "rampline", AclOperation.WRITE),
        allow(ResourceType.TOPIC, "rampline-", AclOperation.DELETE),
        allow(ResourceType.GROUP, "rampline", AclOperation.READ),
        allow(ResourceType.TRANSACTIONAL_ID, "rampline", AclOperation.WRITE));
  }

  private static AclBinding allow(ResourceType type, String prefix, AclOperation operation) {
    return new AclBinding(
        new ResourcePattern(type, prefix, PatternType.PREFIXED),
        new AccessControlEntry("User:rampline", "*", operation, AclPermissionType.ALLOW));
  }

  /** Reads a line of arguments for kafka-topics.sh. */
  private static NewTopic topic(String line) {
    String[] words = line.strip().split(" ", -1);
    Map<String, String> settings = new HashMap<>();
    for (int i = 7; i < words.length; i += 2) {
      String[] setting = words[i].split("=", 2);
      settings.put(setting[0], setting[1]);
    }
    return new NewTopic(words[1], Integer.parseInt(words[3]), Short.parseShort(words[5]))
        .configs(settings);
  }

  private static String settingsFile(Map<String, String> changes) throws IOException {
    Properties settings = new Properties();
    settings.putAll(cluster.settingsOf("rampline"));
    settings.putAll(changes);
    Path file = Files.createTempFile(scratch, "kafka", ".properties");
    try (Writer out = Files.newBufferedWriter(file)) {
      settings.store(out, null);
    }
    return "--kafka-config=" + file;
  }
}
