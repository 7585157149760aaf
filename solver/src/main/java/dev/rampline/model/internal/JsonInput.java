package dev.rampline.model.internal;

import dev.rampline.model.BadInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON object, read by type. A fault names its field; null counts as absent. */
public final class JsonInput {
  private final Map<?, ?> fields;

  public JsonInput(Map<?, ?> fields) {
    this.fields = fields;
  }

  /** Refuses any other field, so that a misspelt one is never silently ignored. */
  public JsonInput allow(String... known) {
    return allow(List.of(known));
  }

  public JsonInput allow(List<String> allowed) {
    for (String name : names()) {
      if (!allowed.contains(name)) {
        throw new BadInputException(
            "unknown field " + Words.quoted(name) + Words.hint(name, allowed));
      }
    }
    return this;
  }

  public JsonInput without(Collection<String> names) {
    Map<?, ?> rest = new LinkedHashMap<>(fields);
    rest.keySet().removeAll(names);
    return new JsonInput(rest);
  }

  public List<String> names() {
    return fields.keySet().stream().map(Object::toString).toList();
  }

  public boolean has(String name) {
    return fields.containsKey(name) && !JsonText.NULL.equals(fields.get(name));
  }

  public double number(String name) {
    return asNumber(name, required(name));
  }

  public double number(String name, double otherwise) {
    return has(name) ? number(name) : otherwise;
  }

  /** A polynomial's term, 0 if left out. A null is a lost figure here, and not a default. */
  public double coefficient(String name) {
    return fields.containsKey(name) ? number(name) : 0;
  }

  public @Nullable Double numberOrNull(String name) {
    return has(name) ? number(name) : null;
  }

  public int integer(String name) {
    double value = number(name);
    if (value != (int) value) {
      throw wrongType(name, "a whole number", value);
    }
    return (int) value;
  }

  public boolean flag(String name) {
    return as(Boolean.class, "true or false", name, required(name));
  }

  public String text(String name) {
    return as(String.class, "text in quotes", name, required(name));
  }

  public String text(String name, String otherwise) {
    return has(name) ? text(name) : otherwise;
  }

  public @Nullable String textOrNull(String name) {
    return has(name) ? text(name) : null;
  }

  public <T> T object(String name, Function<JsonInput, T> reader) {
    return asObject(name, required(name), reader);
  }

  public <T> @Nullable T objectOrNull(String name, Function<JsonInput, T> reader) {
    return has(name) ? object(name, reader) : null;
  }

  /** An object whose field names are data, such as unit ids; empty if absent. */
  public <T> Map<String, T> map(String name, BiFunction<JsonInput, String, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    if (!has(name)) {
      return values;
    }
    return object(
        name,
        json -> {
          json.names().stream()
              .filter(json::has)
              .forEach(key -> values.put(key, reader.apply(json, key)));
          return values;
        });
  }

  /** A list of objects, empty if absent. A fault names the item by its id, or else its place. */
  public <T> List<T> objects(String name, Function<JsonInput, T> reader) {
    return list(name, (place, item) -> asObject(idOr(place, name, item), item, reader));
  }

  public List<Double> numbers(String name) {
    return has(name) ? asNumbers(name, required(name)) : List.of();
  }

  public List<List<Double>> rows(String name) {
    return list(name, JsonInput::asNumbers);
  }

  /** A list of two-number lists, such as the corners of a polygon. */
  public <T> List<T> pairs(String name, BiFunction<Double, Double, T> reader) {
    return list(
        name,
        (place, item) -> {
          List<Double> pair = asNumbers(place, item);
          if (pair.size() != 2) {
            throw new BadInputException(place + " must hold 2 numbers, not " + pair.size());
          }
          return reader.apply(pair.get(0), pair.get(1));
        });
  }

  public List<String> texts(String name) {
    return list(name, (place, item) -> as(String.class, "text in quotes", place, item));
  }

  public List<Boolean> flags(String name) {
    return list(name, (place, item) -> as(Boolean.class, "true or false", place, item));
  }

  public Object required(String name) {
    Object value = fields.get(name);
    if (value == null) {
      throw new BadInputException(name + " is missing");
    }
    return value;
  }

  private <T> List<T> list(String name, BiFunction<String, Object, T> reader) {
    List<T> values = new ArrayList<>();
    if (has(name)) {
      List<?> items = as(List.class, "a list in [ ]", name, required(name));
      for (Object item : items) {
        values.add(reader.apply(name + "[" + values.size() + "]", item));
      }
    }
    return values;
  }

  private static String idOr(String place, String list, Object item) {
    Object id = item instanceof Map<?, ?> object ? object.get("id") : null;
    if (id instanceof Double number) {
      return list + " " + Words.number(number);
    }
    return id instanceof String text && !text.isBlank() && text.length() <= 200
        ? list + " " + text
        : place;
  }

  private static <T> T asObject(String place, Object value, Function<JsonInput, T> reader) {
    JsonInput json = new JsonInput(as(Map.class, "an object in { }", place, value));
    try {
      return reader.apply(json);
    } catch (BadInputException error) {
      throw error.within(place);
    }
  }

  private static List<Double> asNumbers(String place, Object value) {
    List<?> items = as(List.class, "a list of numbers in [ ]", place, value);
    List<Double> numbers = new ArrayList<>(items.size());
    for (Object item : items) {
      if (!(item instanceof Double number && Double.isFinite(number))) {
        throw wrongType(place + "[" + numbers.size() + "]", "a finite number", item);
      }
      numbers.add(number);
    }
    return numbers;
  }

  private static double asNumber(String place, Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw wrongType(place, "a finite number", value);
  }

  private static <T> T as(Class<T> type, String expected, String place, Object value) {
    if (!type.isInstance(value)) {
      throw wrongType(place, expected, value);
    }
    return type.cast(value);
  }

  private static BadInputException wrongType(String place, String expected, Object value) {
    return new BadInputException(place + " must be " + expected + ", not " + described(value));
  }

  private static String described(Object value) {
    if (value instanceof String text) {
      return "the text " + Words.quoted(text);
    }
    if (value instanceof Double number) {
      return Words.number(number);
    }
    if (value instanceof List || value instanceof Map) {
      return value instanceof List ? "a list" : "an object";
    }
    return value instanceof Boolean ? value.toString() : "null";
  }
}
