package dev.rampline.app.service;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.util.List;
import java.util.function.Consumer;

/** The service's HTTP server. Each part of the service brings its own routes. */
public final class WebServer implements AutoCloseable {
  private final String host;
  private final Javalin server;

  public WebServer(String host, int port, List<Consumer<JavalinConfig>> routes) {
    this.host = host;
    this.server =
        Javalin.create(
                http -> {
                  http.startup.showJavalinBanner = false;
                  http.startup.showOldJavalinVersionWarning = false;
                  http.startup.startupWatcherEnabled = false;
                  http.routes.before(
                      request -> request.header("X-Content-Type-Options", "nosniff"));
                  routes.forEach(part -> part.accept(http));
                })
            .start(host, port);
  }

  public String url() {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port();
  }

  @Override
  public void close() {
    server.stop();
  }
}
