package dev.rampline.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands before a registry and behaves like a less obliging one. */
public final class RegistryProxy implements AutoCloseable {
  public enum Mode {
    DENY_UNKNOWN_IDS,
    DENY_ALL,
    HANG
  }

  private static final Http DENIED = new Http(403, "{\"error_code\": 403}");

  private final String registryUrl;
  private final HttpServer server;
  private final ExecutorService workers = Executors.newCachedThreadPool();
  private final AtomicInteger requests = new AtomicInteger();
  private volatile Mode mode = Mode.DENY_UNKNOWN_IDS;

  public RegistryProxy(String registryUrl) throws IOException {
    this.registryUrl = registryUrl;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.setExecutor(workers);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public void set(Mode value) {
    mode = value;
    requests.set(0);
  }

  /** Since the mode was last set. */
  public int requests() {
    return requests.get();
  }

  @Override
  public void close() {
    mode = Mode.DENY_ALL;
    server.stop(0);
    workers.shutdown();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      requests.incrementAndGet();
      Patience.await("the registry to come back").until(() -> mode != Mode.HANG);
      Http answer = mode == Mode.DENY_ALL ? DENIED : passOn(exchange);
      byte[] body = answer.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Http passOn(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    Http answer =
        Http.send(exchange.getRequestMethod(), registryUrl + path, "application/json", body);
    return answer.status() == 404 && path.startsWith("/schemas/") ? DENIED : answer;
  }
}
