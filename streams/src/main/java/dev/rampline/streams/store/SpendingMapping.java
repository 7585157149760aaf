package dev.rampline.streams.store;

import dev.rampline.rolling.Spending;
import dev.rampline.streams.store.avro.StoredStretch;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What has been used of a system's budgets as stored records, and back. */
final class SpendingMapping {
  private SpendingMapping() {}

  static Map<String, List<StoredStretch>> toAvro(Spending spending) {
    Map<String, List<StoredStretch>> stored = new TreeMap<>();
    spending
        .byBudget()
        .forEach(
            (budget, stretches) ->
                stored.put(budget, stretches.stream().map(SpendingMapping::stored).toList()));
    return stored;
  }

  static Spending fromAvro(Map<String, List<StoredStretch>> stored) {
    Map<String, List<Spending.Stretch>> byBudget = new HashMap<>();
    stored.forEach(
        (budget, stretches) ->
            byBudget.put(budget, stretches.stream().map(SpendingMapping::stretch).toList()));
    return new Spending(byBudget);
  }

  private static StoredStretch stored(Spending.Stretch stretch) {
    return StoredStretch.newBuilder()
        .setFrom(stretch.from().toEpochMilli())
        .setTo(stretch.to().toEpochMilli())
        .setPerHour(stretch.perHour())
        .build();
  }

  private static Spending.Stretch stretch(StoredStretch stored) {
    return new Spending.Stretch(
        Instant.ofEpochMilli(stored.getFrom()),
        Instant.ofEpochMilli(stored.getTo()),
        stored.getPerHour());
  }
}
