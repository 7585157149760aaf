package dev.rampline.rolling;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.UnitKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stream of forecasts.
 *
 * @param source the unit it is for; null for the whole system, or for every unit of the kind
 */
public record Feed(Quantity quantity, @Nullable String source) {
  public static final Feed LOAD = new Feed(Quantity.LOAD, null);
  public static final Feed HEAT_DEMAND = new Feed(Quantity.HEAT_DEMAND, null);

  /** Reads a name such as {@code load} or {@code wind-speed/W1}. */
  public static Feed parse(String name) {
    String[] parts = name.split("/", 2);
    for (Quantity quantity : Quantity.values()) {
      if (quantity.label().equals(parts[0])) {
        return new Feed(quantity, parts.length == 1 ? null : parts[1]);
      }
    }
    List<String> known = Stream.of(Quantity.values()).map(Quantity::label).toList();
    throw new BadInputException("unknown feed " + Words.quoted(name) + Words.hint(parts[0], known));
  }

  /**
   * The feeds of single units that this one stands for in a case; for load and heat, itself.
   *
   * @throws BadInputException if the case has no use for it
   */
  public List<Feed> resolve(Case system) {
    if (!quantity.input().isPerUnit()) {
      if (source != null) {
        throw new BadInputException(
            "source must be null for " + quantity.label() + ", not " + Words.quoted(source));
      }
      if (quantity == Quantity.HEAT_DEMAND && !system.fleet().anyMakesHeat()) {
        throw new BadInputException("the system has no unit that makes heat");
      }
      return List.of(this);
    }
    List<String> ids = quantity.units(system).stream().map(Unit::id).toList();
    if (source != null && !ids.contains(source)) {
      throw new BadInputException(
          "source "
              + Words.quoted(source)
              + " is not a unit that takes "
              + quantity.label()
              + Words.hint(source, ids));
    }
    if (ids.isEmpty()) {
      throw new BadInputException("the system has no unit that takes " + quantity.label());
    }
    return source != null ? List.of(this) : ids.stream().map(id -> new Feed(quantity, id)).toList();
  }

  /** Every feed that a case may have values of, each for one unit or for the system. Not API. */
  public static List<Feed> allOf(Case system) {
    List<Feed> feeds = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      if (!quantity.input().isPerUnit()) {
        feeds.add(new Feed(quantity, null));
      }
      quantity.units(system).forEach(unit -> feeds.add(new Feed(quantity, unit.id())));
    }
    return feeds;
  }

  /** This feed's values in a series; empty if it has none. Not API. */
  public List<Double> valuesIn(Series series) {
    return quantity.input().valuesIn(series, source);
  }

  /** This feed's standard deviations in a series; empty if it has none. Not API. */
  public List<Double> sdIn(Series series) {
    return quantity.input().sdIn(series, source);
  }

  /** The law that its unit assumes where there is no forecast; null if there is none. Not API. */
  public @Nullable Distribution distributionIn(Case system) {
    Unit unit = source == null ? null : system.fleet().find(source);
    return unit == null ? null : UnitKinds.of(unit).distribution(unit, quantity.input());
  }

  /** The name that {@link #parse} reads. */
  @Override
  public String toString() {
    return source == null ? quantity.label() : quantity.label() + "/" + source;
  }
}
