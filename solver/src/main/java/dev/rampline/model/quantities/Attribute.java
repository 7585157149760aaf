package dev.rampline.model.quantities;

import dev.rampline.model.internal.Frozen;
import dev.rampline.model.internal.JsonInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An output that has a value for each unit whose kind declares it, in each interval.
 *
 * @param <V> the type of one unit's value
 */
public final class Attribute<V> {
  private static final List<Attribute<?>> DECLARED = new ArrayList<>();

  public static final Attribute<Double> POWER_MW = number("powerMw", Role.DECISION);
  public static final Attribute<Double> HEAT_MWTH = number("heatMwth", Role.DECISION);
  public static final Attribute<Double> DISCHARGE = number("discharge", Role.DECISION);
  public static final Attribute<Double> SPILL = number("spill", Role.DECISION);
  public static final Attribute<List<Boolean>> BLOCKS_ON = flags("blocksOn", Role.DECISION);
  public static final Attribute<Boolean> ON = flag("on", Role.DECISION);
  public static final Attribute<Double> RESERVE_MW = number("reserveMw", Role.DECISION);
  public static final Attribute<Double> VOLUME = number("volume", Role.LEVEL);
  public static final Attribute<Double> STORED_MWH = number("storedMwh", Role.LEVEL);
  public static final Attribute<Double> WATER_VALUE = number("waterValue", Role.PRICE);

  public static final List<Attribute<?>> ALL = List.copyOf(DECLARED);

  /** Who gives an attribute its values, and who is told them. */
  public enum Role {
    /** A solver chooses it, and it is part of the unit's setpoint. */
    DECISION,
    /** What a store holds at the interval's end. The evaluator works it out from the decisions. */
    LEVEL,
    /** A solver reports it, and nothing depends on it. */
    PRICE
  }

  private final int index = DECLARED.size();
  private final String field;
  private final Role role;
  private final @Nullable V zero;
  private final BiFunction<JsonInput, String, V> reader;
  private final UnaryOperator<Map<String, V>> freezer;

  private Attribute(
      String field,
      Role role,
      @Nullable V zero,
      BiFunction<JsonInput, String, V> reader,
      UnaryOperator<Map<String, V>> freezer) {
    this.field = field;
    this.role = role;
    this.zero = zero;
    this.reader = reader;
    this.freezer = freezer;
  }

  public static List<Attribute<?>> inRole(Role role) {
    return ALL.stream().filter(attribute -> attribute.role == role).toList();
  }

  /** Those in a role whose values are numbers. */
  @SuppressWarnings("unchecked") // The zero has the values' type.
  public static List<Attribute<Double>> numbersInRole(Role role) {
    return inRole(role).stream()
        .filter(attribute -> attribute.zero instanceof Double)
        .map(attribute -> (Attribute<Double>) attribute)
        .toList();
  }

  /** Its name in schedule files, topics and stored state. */
  public String field() {
    return field;
  }

  public Role role() {
    return role;
  }

  /** What a decision that a schedule leaves out amounts to; null if it has no such value. */
  public @Nullable V zero() {
    return zero;
  }

  /** The values by unit id in an interval of a schedule file. */
  public Map<String, V> read(JsonInput interval) {
    return interval.map(field, reader);
  }

  @Override
  public String toString() {
    return field;
  }

  int index() {
    return index;
  }

  Map<String, V> frozen(Map<String, V> values) {
    return freezer.apply(values);
  }

  private static Attribute<Double> number(String field, Role role) {
    return declared(new Attribute<>(field, role, 0.0, JsonInput::number, Frozen::map));
  }

  private static Attribute<Boolean> flag(String field, Role role) {
    return declared(new Attribute<Boolean>(field, role, null, JsonInput::flag, Frozen::map));
  }

  private static Attribute<List<Boolean>> flags(String field, Role role) {
    return declared(
        new Attribute<List<Boolean>>(
            field,
            role,
            null,
            JsonInput::flags,
            values -> Frozen.map(values, (unit, flags) -> List.copyOf(flags))));
  }

  private static <V> Attribute<V> declared(Attribute<V> attribute) {
    DECLARED.add(attribute);
    return attribute;
  }
}
