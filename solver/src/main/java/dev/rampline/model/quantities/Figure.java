package dev.rampline.model.quantities;

import dev.rampline.model.internal.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An output that is one number for the whole system in each interval. */
public enum Figure {
  PRICE(Role.PRICE, Input.LOAD),
  HEAT_PRICE(Role.PRICE, Input.HEAT_DEMAND),
  UNSERVED_MW(Role.IMBALANCE, Input.LOAD),
  SURPLUS_MW(Role.IMBALANCE, Input.LOAD),
  UNSERVED_MWTH(Role.IMBALANCE, Input.HEAT_DEMAND),
  SURPLUS_MWTH(Role.IMBALANCE, Input.HEAT_DEMAND);

  public static final List<Figure> ALL = List.of(values());

  /** What a figure says of its demand. */
  public enum Role {
    /** The change of the objective for one more unit of it. */
    PRICE,
    /** By how much supply misses it. */
    IMBALANCE
  }

  private final String field = Words.camelCase(this);
  private final Role role;
  private final Input demand;
  private final @Nullable Double usual;

  Figure(Role role, Input demand) {
    this.role = role;
    this.demand = demand;
    usual = role == Role.PRICE && demand != Input.LOAD ? null : 0.0;
  }

  public static List<Figure> inRole(Role role) {
    return ALL.stream().filter(figure -> figure.role == role).toList();
  }

  /** Its name in schedule files, topics and stored state, such as {@code unservedMw}. */
  public String field() {
    return field;
  }

  public Role role() {
    return role;
  }

  public Input demand() {
    return demand;
  }

  /**
   * Its value where none is given. Every case has a load; another demand may lack, with its price.
   */
  public @Nullable Double usual() {
    return usual;
  }

  @SuppressWarnings("EnumOrdinal") // It places values in memory only.
  int index() {
    return ordinal();
  }
}
