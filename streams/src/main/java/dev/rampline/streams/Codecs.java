package dev.rampline.streams;

import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.RegistryUnavailableException;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SetpointKey;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The codecs of one topology. Its tasks share them, so that each schema is fetched once. */
final class Codecs {
  private static final Logger LOG = LoggerFactory.getLogger(Codecs.class);

  private final Map<String, ?> settings;
  private final TopicNames names;
  private final DispatchListener listener;
  private final Intake.Decoders decoders;
  private final Publisher.Encoders encoders;
  private final Map<String, AvroCodec<?>> byInput = new HashMap<>();

  Codecs(Map<String, ?> settings, TopicNames names, DispatchListener listener) {
    this.settings = settings;
    this.names = names;
    this.listener = listener;
    decoders =
        new Intake.Decoders(
            values(Forecast.class), values(UnitStatus.class), values(SystemDefinition.class));
    encoders =
        new Publisher.Encoders(
            values(Schedule.class),
            new AvroCodec<>(AvroSerdes.forKeys(SetpointKey.class, settings), names, listener),
            values(Setpoint.class),
            values(Rejection.class));
    Stream.of(Topic.values())
        .filter(Topic::isInput)
        .forEach(topic -> byInput.put(names.of(topic), decoderOf(topic)));
  }

  Intake.Decoders decoders() {
    return decoders;
  }

  Publisher.Encoders encoders() {
    return encoders;
  }

  /** Null if the topic is not one of the inputs. */
  @Nullable AvroCodec<?> ofInput(String topicName) {
    return byInput.get(topicName);
  }

  /**
   * Asks the registry now for all that can be known now, so that no output ever waits for it, and
   * neither does the first trip that is reported during an outage.
   */
  void prepare() {
    List<String> toRegister =
        Stream.of(
                encoders.schedules().prepareToWrite(Topic.SCHEDULES, Schedule.getClassSchema()),
                encoders.setpoints().prepareToWrite(Topic.SETPOINTS, Setpoint.getClassSchema()),
                encoders
                    .setpointKeys()
                    .prepareToWrite(Topic.SETPOINTS, SetpointKey.getClassSchema()),
                encoders.rejections().prepareToWrite(Topic.REJECTIONS, Rejection.getClassSchema()))
            .flatMap(Optional::stream)
            .toList();
    if (!toRegister.isEmpty()) {
      LOG.warn(
          "writing with older schemas, so some fields are left out; register {}; then restart",
          String.join("; and ", toRegister));
    }
    try {
      byInput.forEach((name, codec) -> codec.prepareToRead(Topic.named(name)));
    } catch (RegistryUnavailableException outage) {
      LOG.warn("input schemas will be fetched as they are met: {}", outage.getMessage());
    }
  }

  private AvroCodec<?> decoderOf(Topic input) {
    return switch (input) {
      case SYSTEMS -> decoders.definitions();
      case UNIT_STATUS -> decoders.statuses();
      default -> decoders.forecasts();
    };
  }

  private <T extends SpecificRecord> AvroCodec<T> values(Class<T> type) {
    return new AvroCodec<>(AvroSerdes.forValues(type, settings), names, listener);
  }
}
