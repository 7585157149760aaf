package dev.rampline.schemas;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;

/** Finds, or registers, the version of a subject that records are written with. Not API. */
@NullMarked
public final class Subjects {
  private final RegistryClient registry;
  private final boolean registers;

  /** A registered schema, and our fields that it lacks. */
  record Choice(int id, Schema schema, List<String> omitted) {}

  /** Takes the settings of {@link RegistryClient}, and {@code auto.register.schemas}. */
  public Subjects(Map<String, ?> settings) {
    registry = new RegistryClient(settings);
    registers =
        new RegistrySettings(settings)
            .text("auto.register.schemas")
            .map(Boolean::parseBoolean)
            .orElse(true);
  }

  public boolean registers() {
    return registers;
  }

  /**
   * Makes sure that records of the schema can be written under the subject.
   *
   * @throws SerializationException saying what to register, if they cannot
   */
  public void require(String subject, Schema schema) {
    choose(subject, schema);
  }

  static String name(String topic, boolean isKey) {
    return topic + (isKey ? "-key" : "-value");
  }

  /**
   * What is there comes first, even with Java properties: a key holds its schema's id, so under a
   * new id it would no longer replace its old record on a compacted topic.
   */
  Choice choose(String subject, Schema schema) {
    try {
      return new Choice(registry.idOf(subject, schema), schema, List.of());
    } catch (SerializationException absent) {
      if (!registers) {
        return closest(subject, schema).orElseThrow(() -> notRegistered(subject, schema, absent));
      }
    } catch (RegistryUnavailableException error) {
      // The right to register does not always come with the right to look up.
      if (!registers || !RegistryHttp.isDenial(error)) {
        throw error;
      }
    }
    try {
      int id = registry.register(subject, JavaProperties.without(schema));
      return new Choice(id, schema, List.of());
    } catch (SerializationException refused) {
      return closest(subject, schema).orElseThrow(() -> refused);
    }
  }

  /** The version that lacks the fewest fields; of equals the oldest, so that the id stays. */
  private Optional<Choice> closest(String subject, Schema schema) {
    return registry.versions(subject).stream()
        .flatMap(
            version ->
                OmittedFields.of(schema, version.schema())
                    .map(omitted -> new Choice(version.id(), version.schema(), omitted))
                    .stream())
        .min(Comparator.comparingInt(choice -> choice.omitted().size()));
  }

  private static SerializationException notRegistered(
      String subject, Schema schema, Throwable cause) {
    return new SerializationException(
        "subject %s has no schema to write a %s with, and auto.register.schemas is false; register %s.avsc there"
            .formatted(subject, schema.getName(), schema.getName()),
        cause);
  }
}
