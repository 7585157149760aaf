package dev.rampline.app.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * Larger versions of a case whose best objective is at most about that many times its own. Not API.
 */
public final class Enlarged {

  private static final ObjectMapper JSON = new ObjectMapper();

  private Enlarged() {}

  /** The same units over the series repeated, with budgets to match. */
  public static Case horizon(Case system, int times) {
    ObjectNode tree = tree(system);
    for (JsonNode field : tree.path("series")) {
      for (JsonNode values : field.isArray() ? List.of(field) : field) {
        ArrayNode once = values.deepCopy();
        for (int copy = 1; copy < times; copy++) {
          ((ArrayNode) values).addAll(once);
        }
      }
    }
    tree.path("budgets").forEach(budget -> multiplyCap((ObjectNode) budget, times));
    return CaseJson.parse(tree.toString());
  }

  /**
   * Copies of a single-bus fleet, each with its own rivers and losses, sharing all their demand and
   * their budgets.
   */
  public static Case units(Case system, int times) {
    ObjectNode tree = tree(system);
    for (UnitKind<?> kind : UnitKinds.ALL) {
      JsonNode originals = tree.path(kind.field());
      ArrayNode copies = tree.putArray(kind.field());
      for (int copy = 0; copy < times; copy++) {
        for (JsonNode unit : originals) {
          copies.add(renamed(unit.deepCopy(), kind.idFields(), copy));
        }
      }
    }
    tree.path("series").forEach(field -> share(field, times));
    tree.path("budgets").forEach(budget -> shareBudget((ObjectNode) budget, times));
    if (tree.get("losses") instanceof ObjectNode losses) {
      copyLosses(losses, times);
    }
    return CaseJson.parse(tree.toString());
  }

  private static ObjectNode renamed(ObjectNode unit, List<String> idFields, int copy) {
    idFields.stream()
        .filter(unit::has)
        .forEach(field -> unit.put(field, name(unit.get(field).asText(), copy)));
    return unit;
  }

  private static String name(String id, int copy) {
    return id + "/" + copy;
  }

  /** Multiplies a demand, or gives each copy of a unit the original's series. */
  private static void share(JsonNode field, int times) {
    if (field instanceof ArrayNode demand) {
      for (int t = 0; t < demand.size(); t++) {
        demand.set(t, times * demand.get(t).asDouble());
      }
    } else if (field instanceof ObjectNode byUnit) {
      for (Map.Entry<String, JsonNode> unit : List.copyOf(byUnit.properties())) {
        byUnit.remove(unit.getKey());
        for (int copy = 0; copy < times; copy++) {
          byUnit.set(name(unit.getKey(), copy), unit.getValue());
        }
      }
    }
  }

  private static void shareBudget(ObjectNode budget, int times) {
    multiplyCap(budget, times);
    JsonNode originals = budget.path("units");
    if (!originals.isEmpty()) {
      ArrayNode copies = budget.putArray("units");
      for (int copy = 0; copy < times; copy++) {
        for (JsonNode id : originals) {
          copies.add(name(id.asText(), copy));
        }
      }
    }
  }

  private static void multiplyCap(ObjectNode budget, int times) {
    budget.put("max", times * budget.get("max").asDouble());
  }

  private static void copyLosses(ObjectNode losses, int times) {
    JsonNode one = losses.deepCopy();
    int size = one.get("units").size();
    ArrayNode units = losses.putArray("units");
    ArrayNode b = losses.putArray("b");
    ArrayNode b0 = losses.putArray("b0");
    losses.put("b00", times * one.path("b00").asDouble());
    for (int i = 0; i < times * size; i++) {
      units.add(name(one.get("units").get(i % size).asText(), i / size));
      b0.add(one.path("b0").path(i % size).asDouble());
      ArrayNode row = b.addArray();
      for (int j = 0; j < times * size; j++) {
        row.add(i / size == j / size ? one.get("b").get(i % size).get(j % size).asDouble() : 0);
      }
    }
  }

  private static ObjectNode tree(Case system) {
    try {
      return (ObjectNode) JSON.readTree(CaseJson.write(system));
    } catch (JsonProcessingException error) {
      throw new UncheckedIOException(error);
    }
  }
}
