package dev.rampline.app.testing;

import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;

/** Forbids two settings, as managed clusters do, in topics whose names begin with "strict". */
public final class StrictTopicPolicy implements CreateTopicPolicy {
  @Override
  public void validate(RequestMetadata topic) {
    for (String setting : List.of("segment.bytes", "message.timestamp.type")) {
      if (topic.topic().startsWith("strict") && topic.configs().containsKey(setting)) {
        throw new PolicyViolationException(setting + " may not be set");
      }
    }
  }

  @Override
  public void configure(Map<String, ?> settings) {}

  @Override
  public void close() {}
}
