package dev.rampline.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apache.avro.Schema;

/** Gives set answers, including those a sound registry never would, and notes what it is asked. */
final class FakeRegistry implements AutoCloseable {
  private record Answer(int status, String body) {}

  private static final Answer NOT_FOUND =
      new Answer(404, "{\"error_code\": 40403, \"message\": \"Schema not found\"}");

  final List<String> requests = new CopyOnWriteArrayList<>();
  volatile String authorization;

  private final Map<String, Answer> answers = new ConcurrentHashMap<>();
  private final HttpServer server;

  FakeRegistry() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  Map<String, String> settings() {
    return Map.of(RegistryClient.URL, url());
  }

  void answer(String path, int status, String body) {
    answers.put(path, new Answer(status, body));
  }

  void hold(int id, Schema schema) {
    String entry =
        JsonNodeFactory.instance.objectNode().put("schema", schema.toString()).toString();
    answer("/schemas/ids/" + id, 200, entry);
  }

  /** Lists these as the subject's versions, with ids from 101. Looking one up by text fails. */
  void list(String subject, Schema... versions) {
    String path = "/subjects/" + subject + "/versions";
    answer(path, 200, IntStream.rangeClosed(1, versions.length).boxed().toList().toString());
    for (int number = 1; number <= versions.length; number++) {
      Schema schema = versions[number - 1];
      String entry =
          JsonNodeFactory.instance
              .objectNode()
              .put("id", 100 + number)
              .put("schema", schema.toString())
              .toString();
      answer(path + "/" + number, 200, entry);
      answer(path + "/latest", 200, entry);
      hold(100 + number, schema);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    requests.add(exchange.getRequestMethod() + " " + path);
    authorization = exchange.getRequestHeaders().getFirst("Authorization");
    Answer answer = answers.getOrDefault(path, NOT_FOUND);
    try (exchange) {
      exchange.sendResponseHeaders(answer.status(), 0);
      exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
    }
  }
}
