package dev.rampline.streams;

import dev.rampline.rolling.Quantity;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SetpointKey;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/**
 * The topics the dispatcher reads and writes. The outputs, and the inputs that it is {@linkplain
 * DispatchTopology#withInputs to read}, must exist before it starts, with any number of partitions
 * each.
 */
public enum Topic {
  LOAD,
  HEAT_DEMAND,
  WIND_SPEED,
  IRRADIANCE,
  TEMPERATURE,
  INFLOW,
  DRIVING,
  GENERATION,
  MUST_TAKE,
  RESERVE,
  IMPORT_PRICE,
  EXPORT_PRICE,
  FUEL_PRICE,
  UNIT_STATUS,
  SYSTEMS,
  SCHEDULES,
  SETPOINTS,
  REJECTIONS;

  private static final Duration RETENTION = Duration.ofDays(7);

  /** The topic that carries forecasts of a quantity. */
  public static Topic of(Quantity quantity) {
    return valueOf(quantity.name());
  }

  /** The name in Kafka under the usual prefix, such as {@code rampline.wind-speed}. */
  public String topicName() {
    return TopicNames.USUAL.of(this);
  }

  /** The name under a {@linkplain DispatchSettings#PREFIX_CONFIG prefix} of your own. */
  public String topicName(String prefix) {
    return new TopicNames(prefix).of(this);
  }

  /** The registry's subject for its values, under the usual prefix. */
  public String subject() {
    return TopicNames.USUAL.valueSubject(this);
  }

  public Schema schema() {
    return switch (this) {
      case UNIT_STATUS -> UnitStatus.getClassSchema();
      case SYSTEMS -> SystemDefinition.getClassSchema();
      case SCHEDULES -> Schedule.getClassSchema();
      case SETPOINTS -> Setpoint.getClassSchema();
      case REJECTIONS -> Rejection.getClassSchema();
      default -> Forecast.getClassSchema();
    };
  }

  /** The schema of its keys, whose subject is {@code TOPIC-key}; null if they are not Avro. */
  public @Nullable Schema keySchema() {
    return this == SETPOINTS ? SetpointKey.getClassSchema() : null;
  }

  /**
   * The settings to create it with. The broker stamps input records itself, so that none is deleted
   * or refused because its producer put the time of delivery there.
   */
  public Map<String, String> settings() {
    if (this == SYSTEMS || this == SETPOINTS) {
      return Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
    }
    return Map.of(
        TopicConfig.CLEANUP_POLICY_CONFIG,
        TopicConfig.CLEANUP_POLICY_DELETE,
        TopicConfig.RETENTION_MS_CONFIG,
        Long.toString(RETENTION.toMillis()),
        TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG,
        isInput() ? "LogAppendTime" : "CreateTime");
  }

  /** Whether dispatch cannot do without it. No topic added after 0.1.0 may be. Not API. */
  public boolean isRequired() {
    return switch (this) {
      case LOAD, SYSTEMS, SCHEDULES, SETPOINTS, REJECTIONS -> true;
      default -> false;
    };
  }

  /** Under any prefix. */
  static Topic named(String topicName) {
    String name = topicName.substring(topicName.lastIndexOf('.') + 1);
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** What the forecasts on this topic are about. */
  Quantity quantity() {
    return Quantity.valueOf(name());
  }

  /** Whether the dispatcher reads it. Not API. */
  public boolean isInput() {
    return this != SCHEDULES && this != SETPOINTS && this != REJECTIONS;
  }
}
