package dev.rampline.schemas;

import java.util.HashMap;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.NullMarked;

/** Makes the serde that the settings name, so that a site can use Confluent's in place of ours. */
@NullMarked
public final class AvroSerdes {
  /** The setting that names the serde's class. The default is {@link RegistryAvroSerde}. */
  public static final String SERDE_CLASS = "rampline.serde";

  private AvroSerdes() {}

  /**
   * Lets Avro load Rampline's record classes, which a builder needs to fill in a default.
   * Configuring any of this package's serdes does so too.
   */
  public static void trustRecords() {
    RecordClasses.trust();
  }

  /**
   * A configured serde for values of one type. Whatever its class, it throws {@link
   * RegistryUnavailableException} when the registry cannot be reached.
   */
  public static <T extends SpecificRecord> Serde<T> forValues(
      Class<T> type, Map<String, ?> settings) {
    return configured(type, settings, false);
  }

  /** As {@link #forValues}, for keys. */
  public static <T extends SpecificRecord> Serde<T> forKeys(
      Class<T> type, Map<String, ?> settings) {
    return configured(type, settings, true);
  }

  private static <T extends SpecificRecord> Serde<T> configured(
      Class<T> type, Map<String, ?> settings, boolean isKey) {
    RecordClasses.trust();
    Serde<T> serde =
        new RegistrySettings(settings)
            .text(SERDE_CLASS)
            .map(AvroSerdes::<T>instantiate)
            .orElseGet(RegistryAvroSerde::new);
    Map<String, Object> typed = new HashMap<>(settings);
    typed.put("specific.avro.reader", true);
    typed.put(RegistrySettings.typeSetting(isKey), type.getName());
    serde.configure(typed, isKey);
    if (serde instanceof RegistryAvroSerde) {
      return serde;
    }
    ForeignSerde<T> foreign = new ForeignSerde<>(serde, type, typed);
    return Serdes.serdeFrom(foreign, foreign);
  }

  @SuppressWarnings("unchecked") // ForeignSerde checks the type of each record read.
  private static <T extends SpecificRecord> Serde<T> instantiate(String className) {
    try {
      return Class.forName(className).asSubclass(Serde.class).getConstructor().newInstance();
    } catch (ClassNotFoundException missing) {
      throw new ConfigException(SERDE_CLASS + ": " + className + " is not on the classpath");
    } catch (ReflectiveOperationException | ClassCastException | LinkageError error) {
      throw new ConfigException(
          SERDE_CLASS + ": " + className + " cannot be used as a Kafka Serde: " + error);
    }
  }
}
