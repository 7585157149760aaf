package dev.rampline.model.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object being written. It is laid out for editing: a unit or a series to a line. */
public final class JsonOutput {
  private static final int OPEN_LEVELS = 3;

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds a text, number, flag, list, map or object; null is left out. */
  public JsonOutput put(String name, @Nullable Object value) {
    if (value != null) {
      fields.put(name, value);
    }
    return this;
  }

  /** Leaves the field out where it has the value that its absence stands for. */
  public JsonOutput putUnless(String name, Object value, Object usual) {
    return value.equals(usual) ? this : put(name, value);
  }

  public JsonOutput putNonZero(String name, double value) {
    return value == 0 ? this : put(name, value);
  }

  public JsonOutput putFinite(String name, double value) {
    return Double.isFinite(value) ? put(name, value) : this;
  }

  public JsonOutput putAny(String name, Map<?, ?> values) {
    return values.isEmpty() ? this : put(name, values);
  }

  public JsonOutput putAny(String name, List<?> values) {
    return values.isEmpty() ? this : put(name, values);
  }

  public <T> JsonOutput putEach(String name, List<T> values, Function<T, Object> writer) {
    return putAny(name, values.stream().map(writer).toList());
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    append(text, fields, 0);
    return text.append('\n').toString();
  }

  private static void append(StringBuilder text, Object value, int level) {
    if (value instanceof JsonOutput object) {
      append(text, object.fields, level);
    } else if (value instanceof Map<?, ?> map) {
      boolean open =
          level == 0
              || map.values().stream().anyMatch(List.class::isInstance)
              || (level == 1 && map.size() > 2);
      appendAll(text, "{}", map.entrySet(), level, open);
    } else if (value instanceof Map.Entry<?, ?> field) {
      append(text, field.getKey().toString(), level);
      append(text.append(": "), field.getValue(), level);
    } else if (value instanceof List<?> list) {
      boolean open =
          !list.isEmpty() && (list.get(0) instanceof JsonOutput || list.get(0) instanceof List);
      appendAll(text, "[]", list, level, open);
    } else if (value instanceof String string) {
      JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
      text.append('"');
    } else if (value instanceof Double number) {
      text.append(spelled(number));
    } else {
      text.append(value);
    }
  }

  private static void appendAll(
      StringBuilder text, String brackets, Collection<?> items, int level, boolean mayOpen) {
    boolean open = mayOpen && level < OPEN_LEVELS;
    // What a list holds stays on its line.
    int inner = open && brackets.equals("{}") ? level + 1 : OPEN_LEVELS;
    String indent = open ? "\n" + "  ".repeat(level + 1) : "";
    String separator = indent;
    text.append(brackets.charAt(0));
    for (Object item : items) {
      append(text.append(separator), item, inner);
      separator = open ? "," + indent : ", ";
    }
    text.append(open ? "\n" + "  ".repeat(level) : "").append(brackets.charAt(1));
  }

  private static String spelled(double number) {
    if (!Double.isFinite(number)) {
      return "null";
    }
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    String digits = Double.toString(number);
    return digits.contains("E") ? new BigDecimal(digits).stripTrailingZeros().toString() : digits;
  }
}
