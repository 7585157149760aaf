package dev.rampline.app.api;

import io.javalin.http.Handler;
import io.javalin.http.HandlerType;

/** One operation of the API. Its path is below {@code /api}, with parameters in braces. */
record Route(HandlerType method, String path, Lanes.Lane lane, Handler handler) {
  boolean matches(String requested) {
    return requested.matches(path.replace(".", "\\.").replaceAll("\\{\\w+}", "[^/]+") + "/?");
  }
}
