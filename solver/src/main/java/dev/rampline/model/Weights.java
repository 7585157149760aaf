package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What each total counts for in the objective. */
public record Weights(
    double cost, double emission, double loss, double voltageDeviation, double lIndex) {
  private static final List<String> NAMES =
      List.of("cost", "emission", "loss", "voltageDeviation", "lIndex");

  public static final Weights COST = of(1, 0);

  public Weights {
    Checks.notNegative("cost", cost);
    Checks.notNegative("emission", emission);
    Checks.notNegative("loss", loss);
    Checks.notNegative("voltageDeviation", voltageDeviation);
    Checks.notNegative("lIndex", lIndex);
    if (cost + emission + loss + voltageDeviation + lIndex == 0) {
      throw new BadInputException("at least one weight must be above 0");
    }
  }

  public static Weights of(double cost, double emission) {
    return new Weights(cost, emission, 0, 0, 0);
  }

  /** Weights by the names of this record's fields; those left out are 0. */
  public static Weights of(Map<String, Double> byName) {
    double[] weights = new double[NAMES.size()];
    byName.forEach(
        (name, weight) -> {
          if (!NAMES.contains(name)) {
            throw new BadInputException(
                "unknown weight " + Words.quoted(name) + Words.hint(name, NAMES));
          }
          weights[NAMES.indexOf(name)] = weight;
        });
    return new Weights(weights[0], weights[1], weights[2], weights[3], weights[4]);
  }

  /** Reads text like {@code cost=1,emission=4}; a name alone has weight 1. */
  public static Weights parse(String text) {
    Map<String, Double> byName = new LinkedHashMap<>();
    for (String term : text.split(",", -1)) {
      String[] sides = term.split("=", 2);
      String name = sides[0].strip();
      try {
        if (byName.put(name, sides.length == 1 ? 1 : new BigDecimal(sides[1].strip()).doubleValue())
            != null) {
          throw new BadInputException("weight " + Words.quoted(name) + " is given twice");
        }
      } catch (NumberFormatException error) {
        throw new BadInputException(
            Words.quoted(term) + " has no number after =; write weights like cost=1,emission=4");
      }
    }
    return of(byName);
  }

  /** The weights that are not 0, by name. */
  public Map<String, Double> asMap() {
    double[] weights = {cost, emission, loss, voltageDeviation, lIndex};
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        byName.put(NAMES.get(i), weights[i]);
      }
    }
    return Collections.unmodifiableMap(byName);
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    asMap()
        .forEach(
            (name, weight) ->
                text.add(
                    name + "=" + BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString()));
    return text.toString();
  }
}
