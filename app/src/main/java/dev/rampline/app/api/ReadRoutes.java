package dev.rampline.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rampline.model.internal.Words;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Answers from what has been read of the topics. */
final class ReadRoutes {
  /** How soon a stream finds that its system is gone, or that the service is stopping. */
  private static final Duration STREAM_CHECK = Duration.ofMillis(250);

  private final SystemCatalog catalog;
  private final OutputFollower follower;
  private final EventStreams streams;
  private final InstantSource clock;
  private final SoftValue<byte[]> description =
      new SoftValue<>(() -> JsonTrees.bytes(OpenApi.document()));

  /** However many read, building their answers leaves half the cores to dispatch. */
  private final Semaphore cores =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  ReadRoutes(
      SystemCatalog catalog, OutputFollower follower, EventStreams streams, InstantSource clock) {
    this.catalog = catalog;
    this.follower = follower;
    this.streams = streams;
    this.clock = clock;
  }

  List<Route> routes() {
    return List.of(
        get("/openapi.json", request -> answer(request, description::get)),
        get("/systems", this::systems),
        get("/systems/{id}", ofSystem(SystemDocuments::details)),
        get("/systems/{id}/schedule", this::schedule),
        get(
            "/systems/{id}/setpoints",
            ofSystem(
                (system, outputs) -> SystemDocuments.setpoints(system, outputs, clock.instant()))),
        new Route(HandlerType.GET, "/systems/{id}/events", Lanes.Lane.STREAMS, this::events));
  }

  private static Route get(String path, Handler handler) {
    return new Route(HandlerType.GET, path, Lanes.Lane.READS, handler);
  }

  private Handler ofSystem(BiFunction<DefinedSystem, SystemOutputs, JsonNode> document) {
    return request -> {
      DefinedSystem system = systemOf(request);
      answer(request, () -> JsonTrees.bytes(document.apply(system, follower.of(system))));
    };
  }

  private void systems(Context request) throws IOException, InterruptedException {
    follower.awaitReady();
    answer(request, () -> JsonTrees.bytes(SystemDocuments.list(catalog.all(), follower::of)));
  }

  private void schedule(Context request) throws IOException, InterruptedException {
    DefinedSystem system = systemOf(request);
    SystemOutputs.Newest newest = follower.of(system).newest();
    if (newest == null) {
      throw new ApiError(
          HttpStatus.NOT_FOUND, "system " + Words.quoted(system.id()) + " has no schedule yet");
    }
    answer(request, newest.schedule()::json);
  }

  /** The newest schedule, then each that follows it. */
  @SuppressWarnings("ReferenceEquality") // The newest may be in the queue too, as the same object.
  private void events(Context request) throws IOException, InterruptedException {
    DefinedSystem system = systemOf(request);
    try (EventStreams.Listener listener = streams.listen(system.id())) {
      SystemOutputs.Newest newest = follower.of(system).newest();
      PackedSchedule first = listener.next(Duration.ZERO);
      first = first == null && newest != null ? newest.schedule() : first;
      EventWriter events = new EventWriter(request);
      if (first != null) {
        events.send("schedule", built(first::json));
      }
      while (listener.isOpen() && catalog.find(system.id()) != null) {
        PackedSchedule next = listener.next(STREAM_CHECK);
        if (next != null && next != first) {
          events.send("schedule", built(next::json));
        }
        events.keepAlive();
      }
    }
  }

  private DefinedSystem systemOf(Context request) throws InterruptedException {
    follower.awaitReady();
    return catalog.require(request.pathParam("id"));
  }

  private void answer(Context request, Supplier<byte[]> json)
      throws IOException, InterruptedException {
    Answers.send(request, HttpStatus.OK, built(json));
  }

  private byte[] built(Supplier<byte[]> json) throws InterruptedException {
    cores.acquire();
    try {
      return json.get();
    } finally {
      cores.release();
    }
  }
}
