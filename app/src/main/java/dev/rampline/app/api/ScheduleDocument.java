package dev.rampline.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rampline.model.ScheduleJson;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.Schedules;
import java.util.Map;

/** A published schedule as a schedule file, plus the fields that only the topic's record has. */
final class ScheduleDocument {
  private ScheduleDocument() {}

  static ObjectNode of(Schedule schedule) {
    ObjectNode file = JsonTrees.parse(ScheduleJson.write(Schedules.toModel(schedule)));
    ObjectNode published = JsonTrees.ofRecord(schedule);
    published.properties().forEach(field -> file.putIfAbsent(field.getKey(), field.getValue()));
    for (int t = 0; t < schedule.getIntervals().size(); t++) {
      ObjectNode interval = (ObjectNode) file.path("intervals").path(t);
      for (Map.Entry<String, JsonNode> field : published.path("intervals").path(t).properties()) {
        // To a reader of files, even an empty voltagePu means that there is a network.
        JsonNode value = field.getValue();
        if (!value.isNull() && !(value.isObject() && value.isEmpty())) {
          interval.putIfAbsent(field.getKey(), value);
        }
      }
    }
    return file;
  }
}
