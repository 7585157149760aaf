package dev.rampline.app.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.rampline.app.kafka.Failures;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A schema registry on the loopback address, on the JDK's server since that starts at once. */
public final class EmbeddedRegistry implements AutoCloseable {
  private static final int MAX_BODY_BYTES = 256 * 1024;
  private static final ObjectMapper JSON = new ObjectMapper();

  static {
    // Or each answer on a kept connection waits 40 ms for the client to acknowledge its headers.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final RegistryApi api;
  private final HttpServer server;
  private final ExecutorService workers = Executors.newCachedThreadPool();

  /** Starts the registry. A port of 0 means any free one. */
  @SuppressWarnings("AddressSelection") // A literal address, not a name.
  public EmbeddedRegistry(DataFolder folder, int port) {
    Ports.requireFree(Ports.LOOPBACK, port, "--registry-port");
    try {
      api = new RegistryApi(new SchemaStore(folder.schemas()));
      server = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, port), 0);
    } catch (IOException error) {
      throw new IllegalStateException(
          "the embedded schema registry did not start on %s: %s"
              .formatted(folder.schemas(), Failures.describe(error)),
          error);
    }
    server.createContext("/", this::handle);
    server.setExecutor(workers);
    server.start();
  }

  public String url() {
    return "http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdown();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        String path = exchange.getRequestURI().getRawPath();
        reply(exchange, 200, api.answer(exchange.getRequestMethod(), path, body(exchange)));
      } catch (RegistryError error) {
        JsonNode refusal =
            JSON.createObjectNode()
                .put("error_code", error.code())
                .put("message", error.getMessage());
        reply(exchange, error.status(), refusal);
      }
    }
  }

  private static JsonNode body(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      throw new RegistryError(413, "a request may have " + MAX_BODY_BYTES + " bytes at most");
    }
    // A web page can post a form or plain text to any address, but not JSON.
    String type = "" + exchange.getRequestHeaders().getFirst("Content-Type");
    if (body.length > 0 && !type.matches("(?i)application/([\\w.]+\\+)?json\\s*(;.*)?")) {
      throw new RegistryError(415, "send Content-Type: application/vnd.schemaregistry.v1+json");
    }
    try {
      return JSON.readTree(body);
    } catch (JacksonException error) {
      throw new RegistryError(400, "the request is not JSON: " + error.getOriginalMessage());
    }
  }

  private static void reply(HttpExchange exchange, int status, JsonNode body) throws IOException {
    byte[] bytes = body.toString().getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/vnd.schemaregistry.v1+json");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
