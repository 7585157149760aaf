package dev.rampline.schemas;

import org.apache.avro.specific.AvroGenerated;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.ClassSecurityValidator;
import org.apache.avro.util.ClassUtils;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.NullMarked;

/** Finds generated classes by name. Avro loads only those that it has been told to trust. */
@NullMarked
final class RecordClasses {
  static {
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(), RecordClasses::isOurs));
  }

  private RecordClasses() {}

  /** Adds Rampline's generated classes to those Avro trusts, once, by loading this class. */
  static void trust() {}

  static Class<?> named(String name) {
    try {
      return ClassUtils.forName(name).asSubclass(SpecificRecord.class);
    } catch (ClassNotFoundException | SecurityException | ClassCastException error) {
      throw new SerializationException("unknown record type " + name, error);
    }
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.rampline.")
        && type.isAnnotationPresent(AvroGenerated.class);
  }
}
