package dev.rampline.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the API says of systems and their setpoints. */
final class SystemDocuments {
  private SystemDocuments() {}

  static JsonNode list(
      Collection<DefinedSystem> systems, Function<DefinedSystem, SystemOutputs> outputs) {
    ObjectNode document = JsonTrees.object();
    ArrayNode list = document.putArray("systems");
    for (DefinedSystem system : systems) {
      list.addObject()
          .put("system", system.id())
          .put("clock", system.definition().getClock().name())
          .set("schedule", summary(outputs.apply(system).newest()));
    }
    return document;
  }

  static JsonNode details(DefinedSystem system, SystemOutputs outputs) {
    ObjectNode document = JsonTrees.object().put("system", system.id());
    document.set("definition", JsonTrees.ofRecord(system.definition()));
    ObjectNode state = document.putObject("state");
    state.set("schedule", summary(outputs.newest()));
    ArrayNode rejections = state.putArray("rejections");
    for (SystemOutputs.Rejected rejected : outputs.rejections()) {
      rejections
          .addObject()
          .put("publishedAt", rejected.publishedAt().toString())
          .put("topic", rejected.topic())
          .put("partition", rejected.partition())
          .put("offset", rejected.offset())
          .put("reason", rejected.reason());
    }
    return document;
  }

  /** On the event clock, a system's own time is the start of its newest round. */
  static JsonNode setpoints(DefinedSystem system, SystemOutputs outputs, Instant wallTime) {
    SystemOutputs.Newest newest = outputs.newest();
    Instant time =
        system.isLive() || newest == null
            ? wallTime.truncatedTo(ChronoUnit.MILLIS)
            : newest.start();
    ObjectNode document =
        JsonTrees.object().put("system", system.id()).put("time", time.toString());
    document.set("now", setpoints(system, outputs.inForceAt(time)));
    document.set("next", setpoints(system, outputs.nextAfter(time)));
    return document;
  }

  private static JsonNode setpoints(DefinedSystem system, Optional<BindingInterval> interval) {
    return JsonTrees.of(
        interval.map(each -> each.setpoints(system.rules().get())).orElse(List.of()));
  }

  private static JsonNode summary(SystemOutputs.@Nullable Newest newest) {
    if (newest == null) {
      return NullNode.getInstance();
    }
    return JsonTrees.object()
        .put("start", newest.start().toString())
        .put("revision", newest.revision())
        .put("status", newest.status().name())
        .put("publishedAt", newest.publishedAt().toString());
  }
}
