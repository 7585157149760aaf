package dev.rampline.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.Ports;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.service.Service;
import dev.rampline.app.service.WebServer;
import dev.rampline.app.testing.Http;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SharedCluster;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A dispatcher and its API on the shared cluster. Every answer is held to the API's description.
 */
final class ServedApi implements AutoCloseable {
  static final String TOKEN = "open-sesame";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final Connection connection = SharedCluster.under("api");
  final AtomicReference<Instant> now =
      new AtomicReference<>(Plant.DAY.minus(Duration.ofMinutes(30)));

  private final DataFolder folder = DataFolder.temporary();
  private final Service service = new Service(connection, folder, 3, now::get);
  private final HttpApi api = new HttpApi(connection, Ports.LOOPBACK, TOKEN, now::get);
  private final WebServer server = new WebServer(Ports.LOOPBACK, 0, List.of(api::addRoutes));
  private final Description description = new Description(Http.get(url("/openapi.json")).json());

  String url(String path) {
    return server.url() + "/api" + path;
  }

  Http get(String path) {
    return send("GET", path, BodyPublishers.noBody(), null);
  }

  /** The JSON may have single quotes for double ones. */
  Http write(String method, String path, String json) {
    String body = json.replace('\'', '"');
    Http answer = send(method, path, BodyPublishers.ofString(body), "Bearer " + TOKEN);
    if (answer.status() == 202 && !body.isEmpty()) {
      description.requireAllowsBody(method, path, body);
    }
    return answer;
  }

  void accept(String method, String path, String json) {
    Http answer = write(method, path, json);
    assertThat(answer.status()).as(answer.body()).isEqualTo(202);
  }

  Http send(String method, String path, HttpRequest.BodyPublisher body, String authorization) {
    HttpRequest.Builder request = request(path).method(method, body);
    if (authorization != null) {
      request.header("Authorization", authorization);
    }
    HttpResponse<String> response =
        CLIENT.sendAsync(request.build(), BodyHandlers.ofString()).join();
    Http answer = new Http(response.statusCode(), response.body());
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/json");
    description.requireAllowsAnswer(method, path, answer);
    return answer;
  }

  /** Returns once the headers have come. */
  HttpResponse<Stream<String>> stream(String path) {
    return CLIENT.sendAsync(request(path).build(), BodyHandlers.ofLines()).join();
  }

  /** Sends a head as it is, and a body of zeros, and only then reads the status line. */
  String statusLine(String head, int bodyBytes) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
      socket.setSoTimeout((int) Patience.LIMIT.toMillis());
      socket.getOutputStream().write((head + "\n\n").replace("\n", "\r\n").getBytes(UTF_8));
      socket.getOutputStream().write(new byte[bodyBytes]);
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  /** The first answer of a route that passes a test. */
  JsonNode await(String path, Predicate<JsonNode> wanted) {
    return Patience.await("an answer from " + path).until(() -> get(path).json(), wanted);
  }

  List<Route> routes() {
    return api.routes();
  }

  Description description() {
    return description;
  }

  @Override
  public void close() {
    server.close();
    api.close();
    service.close();
    folder.close();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url(path))).timeout(Patience.LIMIT);
  }
}
