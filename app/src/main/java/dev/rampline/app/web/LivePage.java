package dev.rampline.app.web;

import dev.rampline.app.kafka.Connection;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The routes of the read-only page. Browsers poll them, so nothing ever waits for a browser. */
public final class LivePage implements AutoCloseable {
  /** What the page asks for every second. */
  private record Status(
      boolean loading, @Nullable String trouble, String addCommand, Overview overview) {}

  private final BoardReader reader;
  private final SuggestedCommands commands;
  private final Supplier<Optional<String>> serviceTrouble;
  private final Page page = Page.of("live", Map.of());

  /**
   * @param clusterFlags what another command needs to reach the cluster; shown, so no secrets
   * @param serviceTrouble why this instance is not dispatching, if it is not
   */
  public LivePage(
      Connection connection, List<String> clusterFlags, Supplier<Optional<String>> serviceTrouble) {
    this.reader = new BoardReader(connection);
    this.commands = new SuggestedCommands(clusterFlags);
    this.serviceTrouble = serviceTrouble;
  }

  public void addRoutes(JavalinConfig http) {
    http.routes.get("/", this::page);
    http.routes.get("/page/status", this::status);
    http.routes.get("/page/system", this::system);
  }

  @Override
  public void close() {
    reader.close();
  }

  private void page(Context request) {
    request.header(Header.CONTENT_SECURITY_POLICY, page.policy() + "; frame-ancestors 'none'");
    send(request, ContentType.HTML, page.html());
  }

  private void status(Context request) {
    boolean loading = reader.isLoading();
    String match = Objects.requireNonNullElse(request.queryParam("match"), "");
    Overview overview = Overview.of(reader.board(), match, wallTime());
    String trouble = serviceTrouble.get().or(reader::trouble).orElse(null);
    send(
        request,
        ContentType.JSON,
        Json.write(new Status(loading, trouble, commands.addCommand(), overview)));
  }

  private void system(Context request) {
    String id = Objects.requireNonNullElse(request.queryParam("id"), "");
    WatchedSystem state = reader.board().system(id);
    if (state == null) {
      request.status(HttpStatus.NOT_FOUND).result("no such system\n");
    } else {
      send(request, ContentType.JSON, Json.write(SystemView.of(state, commands, wallTime())));
    }
  }

  /** To the minute, so that a system without news gives the same answer from second to second. */
  private static Instant wallTime() {
    return Instant.now().truncatedTo(ChronoUnit.MINUTES);
  }

  /** Javalin answers 304, with no body, to a browser that already has this tag. */
  private static void send(Context request, String mediaType, String body) {
    request
        .header(Header.CACHE_CONTROL, "no-cache")
        .header(Header.ETAG, '"' + Page.digest(body) + '"')
        .contentType(mediaType + "; charset=utf-8")
        .result(body.getBytes(StandardCharsets.UTF_8));
  }
}
