package dev.rampline.app.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Quantity;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.Definitions;
import dev.rampline.streams.JsonRecords;
import dev.rampline.streams.Topic;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Checks what is sent as the dispatcher will, and puts it on its topic. */
record WriteRoutes(
    SystemCatalog catalog, DefinitionBarrier barrier, InputWriter writer, InstantSource clock) {
  private static final String SYSTEM_FIELD = "system";

  List<Route> routes() {
    return List.of(
        new Route(HandlerType.PUT, "/systems/{id}", Lanes.Lane.WRITES, this::define),
        new Route(HandlerType.DELETE, "/systems/{id}", Lanes.Lane.WRITES, this::remove),
        new Route(
            HandlerType.POST, "/systems/{id}/forecasts/{kind}", Lanes.Lane.WRITES, this::forecast),
        new Route(HandlerType.POST, "/systems/{id}/status", Lanes.Lane.WRITES, this::status));
  }

  private void define(Context request) throws IOException, InterruptedException {
    String id = request.pathParam("id");
    SystemDefinition definition =
        record(SystemDefinition.class, RequestBodies.read(request), id, Map.of());
    try {
      Definitions.check(definition);
    } catch (BadInputException bad) {
      throw new BadInputException(
          String.valueOf(bad.getMessage()).replaceFirst("^caseJson:", "case:"));
    }
    RecordMetadata place = writer.send(Topic.SYSTEMS, id, definition);
    showToReaders();
    accept(request, id, place);
  }

  private void remove(Context request) throws IOException {
    String id = catalog.requireCurrent(request.pathParam("id")).id();
    writer.remove(id);
    showToReaders();
    accept(request, id, null);
  }

  private void forecast(Context request) throws IOException, InterruptedException {
    Quantity quantity = quantity(request.pathParam("kind"));
    byte[] body = RequestBodies.read(request);
    DefinedSystem system = catalog.requireCurrent(request.pathParam("id"));
    Forecast forecast = record(Forecast.class, body, system.id(), Map.of());
    system.rules().get().check(quantity, forecast, clock.instant());
    sendNews(request, system, Topic.of(quantity), forecast);
  }

  private void status(Context request) throws IOException, InterruptedException {
    Instant now = clock.instant();
    byte[] body = RequestBodies.read(request);
    DefinedSystem system = catalog.requireCurrent(request.pathParam("id"));
    UnitStatus status = record(UnitStatus.class, body, system.id(), Map.of("time", now));
    system.rules().get().check(status, now);
    sendNews(request, system, Topic.UNIT_STATUS, status);
  }

  private void sendNews(Context request, DefinedSystem system, Topic topic, SpecificRecordBase news)
      throws IOException, InterruptedException {
    barrier.awaitTakenUp(system);
    accept(request, system.id(), writer.send(topic, system.id(), news));
  }

  private void showToReaders() {
    try {
      catalog.catchUp();
    } catch (ApiError unavailable) {
      // The broker has the write, so it is accepted; readers see it once they can read again.
    }
  }

  private static <T extends SpecificRecordBase> T record(
      Class<T> type, byte[] body, String id, Map<String, ?> otherDefaults) {
    Map<String, Object> defaults = new HashMap<>(otherDefaults);
    defaults.put(SYSTEM_FIELD, id);
    T record = JsonRecords.read(type, body, defaults);
    String named = record.get(SYSTEM_FIELD).toString();
    if (!named.equals(id)) {
      throw new BadInputException(
          "system is " + Words.quoted(named) + ", but the path names " + Words.quoted(id));
    }
    return record;
  }

  private static Quantity quantity(String kind) {
    List<String> kinds = Stream.of(Quantity.values()).map(Quantity::label).toList();
    if (!kinds.contains(kind)) {
      throw new ApiError(
          HttpStatus.NOT_FOUND,
          "unknown kind of forecast " + Words.quoted(kind) + Words.hint(kind, kinds));
    }
    return Feed.parse(kind).quantity();
  }

  private static void accept(Context request, String id, @Nullable RecordMetadata place)
      throws IOException {
    ObjectNode receipt = JsonTrees.object().put(SYSTEM_FIELD, id);
    if (place != null) {
      receipt
          .put("topic", place.topic())
          .put("partition", place.partition())
          .put("offset", place.offset());
    }
    Answers.send(request, HttpStatus.ACCEPTED, JsonTrees.bytes(receipt));
  }
}
