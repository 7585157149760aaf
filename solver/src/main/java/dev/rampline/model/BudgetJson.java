package dev.rampline.model;

import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.internal.Words;
import java.util.LinkedHashMap;
import java.util.Map;

/** The JSON of budgets, in cases and in schedules. */
final class BudgetJson {
  private BudgetJson() {}

  static Budget read(JsonInput json) {
    json.allow("id", "of", "units", "max");
    if (json.has("units") && json.texts("units").isEmpty()) {
      throw new BadInputException("units is empty; leave it out to cover every unit");
    }
    return new Budget(
        json.text("id"), readOf(json.text("of")), json.texts("units"), json.number("max"));
  }

  static JsonOutput write(Budget budget) {
    return new JsonOutput()
        .put("id", budget.id())
        .put("of", Words.camelCase(budget.of()))
        .putAny("units", budget.units())
        .put("max", budget.max());
  }

  static Map<String, Budget.Use> readUses(JsonInput schedule) {
    return schedule.map(
        "budgets",
        (byId, id) ->
            byId.object(id, use -> new Budget.Use(use.number("used"), use.numberOrNull("price"))));
  }

  static Map<String, JsonOutput> writeUses(Map<String, Budget.Use> uses) {
    Map<String, JsonOutput> byId = new LinkedHashMap<>();
    uses.forEach(
        (id, use) ->
            byId.put(id, new JsonOutput().put("used", use.used()).put("price", use.price())));
    return byId;
  }

  private static Budget.Of readOf(String of) {
    return switch (of) {
      case "emission" -> Budget.Of.EMISSION;
      case "energy" -> Budget.Of.ENERGY;
      default ->
          throw new BadInputException(
              "of must be \"emission\" or \"energy\", not " + Words.quoted(of));
    };
  }
}
