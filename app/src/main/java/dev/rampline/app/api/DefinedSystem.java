package dev.rampline.app.api;

import dev.rampline.app.kafka.TopicReader.Entry;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.SystemRules;
import java.time.Instant;

/**
 * A system's definition in force, and its place on the systems topic.
 *
 * @param isFirst whether the topic holds nothing earlier for this id
 * @param since what was published before this belongs to an earlier system of the same id
 */
record DefinedSystem(
    SystemDefinition definition,
    int partition,
    long offset,
    boolean isFirst,
    Instant since,
    SoftValue<SystemRules> rules) {

  static DefinedSystem of(
      SystemDefinition definition, Entry<?> place, boolean isFirst, Instant since) {
    return new DefinedSystem(
        definition,
        place.partition(),
        place.offset(),
        isFirst,
        since,
        new SoftValue<>(() -> new SystemRules(definition)));
  }

  String id() {
    return definition.getSystem();
  }

  boolean isLive() {
    return definition.getClock() == Clock.LIVE;
  }
}
