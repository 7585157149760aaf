package dev.rampline.app.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Http;
import dev.rampline.app.testing.Patience;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** The contract against a real Apicurio server, which the build unpacks. */
class ApicurioRegistryTest extends RegistryContract {
  private static Child server;
  private static String url;

  @BeforeAll
  static void start() {
    int port = Ports.free();
    url = "http://127.0.0.1:" + port + "/apis/ccompat/v6";
    server =
        Child.java(
            "-Dquarkus.http.host=127.0.0.1",
            "-Dquarkus.http.port=" + port,
            "-Dregistry.rules.global.compatibility=BACKWARD",
            "-Dregistry.rules.global.validity=FULL",
            "-jar",
            "target/apicurio/apicurio-registry-app-2.3.1.Final-runner.jar");
    Patience.await("Apicurio")
        .failFast(() -> assertThat(server.isAlive()).as(server::out).isTrue())
        .until(() -> Http.get(url + "/subjects").status() == 200);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Override
  String url() {
    return url;
  }
}
