package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the different values that it is shown, from 0, so that a row need keep only a number. */
final class DistinctValues<T> {
  private final Map<T, Integer> numbers = new HashMap<>();
  private final List<T> values = new ArrayList<>();
  private final int limit;
  private final String name;

  /** {@code name} says what the values are, in the refusal of more than {@code limit}. */
  DistinctValues(int limit, String name) {
    this.limit = limit;
    this.name = name;
  }

  int numberOf(T value) {
    Integer known = numbers.get(value);
    if (known != null) {
      return known;
    }
    if (values.size() == limit) {
      throw FeedLimits.past(limit, "different " + name);
    }
    numbers.put(value, values.size());
    values.add(value);
    return values.size() - 1;
  }

  T get(int number) {
    return values.get(number);
  }
}
