package dev.rampline.app.api;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.internal.Words;
import io.javalin.http.Context;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Semaphore;

/**
 * Bounds the requests in hand. Each kind has room of its own, so that no number of readers keeps a
 * trip out; and all together leave some of the server's 250 threads for {@code /health}.
 */
final class Lanes {
  enum Lane {
    READS(96),
    STREAMS(64),
    WRITES(32);

    final int width;

    Lane(int width) {
      this.width = width;
    }
  }

  private final Map<Lane, Semaphore> room = new EnumMap<>(Lane.class);

  Lanes() {
    for (Lane lane : Lane.values()) {
      room.put(lane, new Semaphore(lane.width));
    }
  }

  void serve(Route route, Context request) throws Exception {
    Lane lane = route.lane();
    Semaphore places = requireNonNull(room.get(lane));
    if (!places.tryAcquire()) {
      throw ApiError.unavailable(
          "the limit of " + lane.width + " " + Words.hyphenated(lane) + " at once is reached");
    }
    try {
      route.handler().handle(request);
    } finally {
      places.release();
    }
  }
}
