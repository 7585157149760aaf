package dev.rampline.dispatch;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.function.BiFunction;

/** Copies of the model's records with some components changed. */
final class Records {
  private Records() {}

  /** A copy with one component, which must exist, set to a value. */
  static <R> R with(R record, String name, Object value) {
    if (Arrays.stream(record.getClass().getRecordComponents())
        .noneMatch(component -> component.getName().equals(name))) {
      throw new IllegalArgumentException(record.getClass().getSimpleName() + " has no " + name);
    }
    return map(record, (component, old) -> component.equals(name) ? value : old);
  }

  /** A copy with what {@code change} makes of each component's name and value. */
  @SuppressWarnings("unchecked")
  static <R> R map(R record, BiFunction<String, Object, Object> change) {
    RecordComponent[] components = record.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < values.length; i++) {
        types[i] = components[i].getType();
        values[i] =
            change.apply(components[i].getName(), components[i].getAccessor().invoke(record));
      }
      return (R) record.getClass().getConstructor(types).newInstance(values);
    } catch (InvocationTargetException refused) {
      throw new IllegalArgumentException(refused.getCause());
    } catch (ReflectiveOperationException error) {
      throw new IllegalStateException(error);
    }
  }
}
