package dev.rampline.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.rampline.app.kafka.Connection;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/**
 * A broker with TLS, SASL and ACLs, and a registry behind HTTPS and basic authentication. The user
 * "admin" may do anything; "rampline" may do only what a test grants it.
 */
public final class SecuredCluster implements AutoCloseable {
  public static final String PASSWORD = "open-sesame";

  private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule";

  private final Path keyStore;
  private final Path certificate;
  private final TestCluster cluster;
  private final HttpsServer front;

  public SecuredCluster(Path folder) throws IOException, GeneralSecurityException {
    keyStore = folder.resolve("server.p12");
    certificate = folder.resolve("server.pem");
    keytool("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1".split(" "));
    keytool("-exportcert", "-rfc", "-file", certificate.toString());
    cluster = new TestCluster(folder.resolve("cluster"), brokerSettings());
    front = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    front.setHttpsConfigurator(new HttpsConfigurator(serverTls()));
    front
        .createContext("/", this::forward)
        .setAuthenticator(
            new BasicAuthenticator("registry") {
              @Override
              public boolean checkCredentials(String user, String password) {
                return password.equals(PASSWORD);
              }
            });
    front.start();
  }

  /** What a user's settings file holds. */
  public Map<String, String> settingsOf(String user) {
    Map<String, String> settings = new HashMap<>();
    settings.put("bootstrap.servers", cluster.connection().bootstrapServers());
    settings.put("security.protocol", "SASL_SSL");
    settings.put("sasl.mechanism", "PLAIN");
    settings.put("sasl.jaas.config", login(user) + ";");
    settings.put("ssl.truststore.type", "PEM");
    settings.put("ssl.truststore.location", certificate.toString());
    settings.put("schema.registry.url", "https://127.0.0.1:" + front.getAddress().getPort());
    settings.put("schema.registry.ssl.truststore.type", "PEM");
    settings.put("schema.registry.ssl.truststore.location", certificate.toString());
    settings.put("basic.auth.user.info", user + ":" + PASSWORD);
    return settings;
  }

  public Connection connectionOf(String user) {
    Map<String, String> settings = settingsOf(user);
    return Connection.to(settings.get("bootstrap.servers"), settings.get("schema.registry.url"))
        .withDefaults(settings);
  }

  public Path keyStore() {
    return keyStore;
  }

  @Override
  public void close() {
    front.stop(0);
    cluster.close();
  }

  private Map<String, String> brokerSettings() {
    String users = " user_admin=\"%1$s\" user_rampline=\"%1$s\";".formatted(PASSWORD);
    Map<String, String> settings = new HashMap<>();
    settings.put("listener.security.protocol.map", "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT");
    settings.put("sasl.enabled.mechanisms", "PLAIN");
    settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
    settings.put("listener.name.client.plain.sasl.jaas.config", login("admin") + users);
    settings.put("ssl.keystore.location", keyStore.toString());
    settings.put("ssl.keystore.password", PASSWORD);
    settings.put("ssl.truststore.type", "PEM");
    settings.put("ssl.truststore.location", certificate.toString());
    settings.put(
        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
    settings.put("super.users", "User:admin;User:ANONYMOUS");
    return settings;
  }

  private static String login(String user) {
    return "%s required username=\"%s\" password=\"%s\"".formatted(LOGIN, user, PASSWORD);
  }

  private void keytool(String... command) {
    String[] store = {"-keystore", keyStore.toString(), "-storepass", PASSWORD};
    try (Child keytool =
        Child.keytool(Stream.of(command, store).flatMap(Stream::of).toArray(String[]::new))) {
      keytool.result();
    }
  }

  private SSLContext serverTls() throws IOException, GeneralSecurityException {
    char[] password = PASSWORD.toCharArray();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(keyStore.toFile(), password), password);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    return tls;
  }

  private void forward(HttpExchange exchange) throws IOException {
    try (exchange) {
      Http answer =
          Http.send(
              exchange.getRequestMethod(),
              cluster.connection().registryUrl() + exchange.getRequestURI(),
              "application/json",
              new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      exchange.sendResponseHeaders(answer.status(), 0);
      exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
    }
  }
}
