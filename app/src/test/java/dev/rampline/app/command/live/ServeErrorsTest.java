package dev.rampline.app.command.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.TestCluster;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServeErrorsTest {
  @TempDir private Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"--kafka-port", "--registry-port", "--http-port"})
  void aTakenPortIsNamedWithTheFlagThatMovesIt(String flag) throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused(
          serve(flag + "=" + taken.getLocalPort()),
          Exit.FAILURE,
          "port %d on 127.0.0.1 is taken; stop what uses it, or choose another with %s"
              .formatted(taken.getLocalPort(), flag));
    }
  }

  @Test
  void aDataFolderInUseIsRefusedToThisProcessAndToAnother() {
    try (DataFolder held = DataFolder.lasting(scratch.resolve("data"))) {
      assertRefused(serve(), Exit.FAILURE, "is in use by another Rampline");

      try (Child other = Child.rampline(arguments())) {
        assertThat(other.exitCode()).isEqualTo(Exit.FAILURE);
        assertThat(other.err()).contains("is in use by another Rampline");
      }
    }
  }

  @Test
  void aDataFolderOfAnotherFormatIsLeftAlone() throws IOException {
    Path data = Files.createDirectory(scratch.resolve("data"));
    Files.writeString(data.resolve("format"), "2");

    assertRefused(serve(), Exit.BAD_INPUT, "did a newer Rampline write it?");
    assertThat(data.toFile().list()).containsExactly("format");
  }

  @Test
  void aBrokerThatCannotBeReachedIsNamed() throws IOException {
    try (Socket deaf = boundButNotListening()) {
      String address = "127.0.0.1:" + deaf.getLocalPort();

      assertRefused(
          serve(
              "--bootstrap-server=" + address,
              "--schema-registry=http://" + address,
              settings("default.api.timeout.ms=1000\nrequest.timeout.ms=500")),
          Exit.FAILURE,
          "cannot reach the Kafka broker at " + address);
    }
  }

  @Test
  void aRegistryThatCannotBeReachedIsNamed() throws IOException {
    try (TestCluster cluster = new TestCluster(scratch.resolve("cluster"));
        Socket deaf = boundButNotListening()) {
      String url = "http://127.0.0.1:" + deaf.getLocalPort();

      assertRefused(
          serve(
              "--bootstrap-server=" + cluster.connection().bootstrapServers(),
              "--schema-registry=" + url),
          Exit.FAILURE,
          "cannot reach the schema registry at " + url);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --case=deed11                  | did you mean deed10
          --case=deed10 --case=deed10    | another --case is named "deed10" too
          --zone=Europe/Atlantis         | Europe/Atlantis
          --horizon=0                    | horizon
          --http-port=70000              | --http-port (70000) must be from 0 to 65535
          --partitions=0                 | --partitions (0) must be from 1
          --bootstrap-server=broker      | --bootstrap-server and --schema-registry go together
          --bootstrap-server=broker --clock=event | they need a --case
          --kafka-config=missing.conf    | missing.conf: no such file
          """)
  void aBadFlagIsRefusedInOneLine(String flags, String message) {
    assertRefused(serve(flags.split(" ")), Exit.BAD_INPUT, message);
  }

  @ParameterizedTest
  @CsvSource({
    "rampline.serde=com.example.Serde, com.example.Serde is not on the classpath",
    "num.stream.threads=many, num.stream.threads",
    "processing.guarantee=at_least_once, processing.guarantee"
  })
  void aBadSettingIsRefusedInOneLine(String setting, String message) throws IOException {
    assertRefused(serve(settings(setting)), Exit.BAD_INPUT, message);
  }

  private static void assertRefused(Run run, int exit, String message) {
    assertThat(run.err().lines()).singleElement().asString().contains(message);
    assertThat(run.exit()).isEqualTo(exit);
  }

  private Run serve(String... flags) {
    return Run.of(arguments(flags));
  }

  /** The flags given, and a free port wherever they choose none. */
  private String[] arguments(String... flags) {
    List<String> all = new ArrayList<>(List.of("serve", "--data-dir=" + scratch.resolve("data")));
    all.addAll(List.of(flags));
    Stream.of("--kafka-port", "--registry-port", "--http-port")
        .filter(port -> Stream.of(flags).noneMatch(flag -> flag.startsWith(port)))
        .forEach(port -> all.add(port + "=0"));
    return all.toArray(String[]::new);
  }

  private String settings(String text) throws IOException {
    return "--kafka-config=" + Files.writeString(scratch.resolve("kafka.properties"), text);
  }

  private static Socket boundButNotListening() throws IOException {
    Socket socket = new Socket();
    socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    return socket;
  }
}
