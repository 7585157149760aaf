package dev.rampline.app.api;

import dev.rampline.app.kafka.Connection;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The routes under {@code /api}. They are a client of the topics like any other, and share no
 * thread or lock with dispatch. Nothing reads from Kafka until the first request.
 */
public final class HttpApi implements AutoCloseable {
  public static final String TOKEN_VARIABLE = "RAMPLINE_TOKEN";

  /** How long a request waits for any one thing. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final String ROOT = "/api";

  private final HostCheck hosts;
  private final WriteToken token;
  private final SystemCatalog catalog;
  private final OutputFollower follower;
  private final DefinitionBarrier barrier;
  private final InputWriter writer;
  private final EventStreams streams = new EventStreams();
  private final Lanes lanes = new Lanes();
  private final List<Route> routes;

  /**
   * @param bindAddress that of the server, which says what {@code Host} a request may have
   * @param token what writes must show; they are off if it is null or blank
   * @param clock the dispatcher's
   */
  public HttpApi(
      Connection connection, String bindAddress, @Nullable String token, InstantSource clock) {
    this.token = new WriteToken(token);
    hosts = HostCheck.forServerOn(bindAddress);
    catalog = new SystemCatalog(connection);
    follower = new OutputFollower(connection, catalog, streams, clock);
    barrier = new DefinitionBarrier(connection);
    writer = new InputWriter(connection);
    routes =
        Stream.of(
                new ReadRoutes(catalog, follower, streams, clock).routes(),
                new WriteRoutes(catalog, barrier, writer, clock).routes())
            .flatMap(List::stream)
            .toList();
  }

  public void addRoutes(JavalinConfig http) {
    for (Route route : routes) {
      http.routes.addHttpHandler(
          route.method(), ROOT + route.path(), guarded(request -> serve(route, request)));
    }
    // Javalin takes the first route that matches, so these get what is left.
    for (HandlerType method : HandlerType.commonHttp()) {
      http.routes.addHttpHandler(method, ROOT, guarded(this::refuseUnmatched));
      http.routes.addHttpHandler(method, ROOT + "/*", guarded(this::refuseUnmatched));
    }
  }

  List<Route> routes() {
    return routes;
  }

  @Override
  public void close() {
    streams.close();
    follower.close();
    catalog.close();
    barrier.close();
    writer.close();
  }

  private Handler guarded(Handler handler) {
    return request -> {
      try {
        hosts.require(request.req().getServerName());
        handler.handle(request);
      } catch (IOException clientHasGone) {
        request.status(HttpStatus.REQUEST_TIMEOUT);
      } catch (RuntimeException error) {
        Answers.fail(request, error);
      }
    };
  }

  private void serve(Route route, Context request) throws Exception {
    if (route.lane() == Lanes.Lane.WRITES) {
      token.require(request.header(Header.AUTHORIZATION));
    }
    lanes.serve(route, request);
  }

  private void refuseUnmatched(Context request) {
    String path = request.path().substring(ROOT.length());
    String allowed =
        routes.stream()
            .filter(route -> route.matches(path))
            .map(route -> route.method().name())
            .collect(Collectors.joining(", "));
    if (allowed.isEmpty()) {
      throw new ApiError(
          HttpStatus.NOT_FOUND, "no such route; " + ROOT + "/openapi.json lists them");
    }
    request.header(Header.ALLOW, allowed);
    throw new ApiError(HttpStatus.METHOD_NOT_ALLOWED, "this route takes " + allowed);
  }
}
