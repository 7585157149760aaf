package dev.rampline.model.quantities;

import dev.rampline.model.internal.Words;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An output that is one number for the whole system in each interval. */
public enum Figure {
  PRICE(Role.PRICE, Input.LOAD),
  CLEARING_PRICE(PRICE),
  HEAT_PRICE(Role.PRICE, Input.HEAT_DEMAND),
  UNSERVED_MW(Role.IMBALANCE, Input.LOAD),
  SURPLUS_MW(Role.IMBALANCE, Input.LOAD),
  UNSERVED_MWTH(Role.IMBALANCE, Input.HEAT_DEMAND),
  SURPLUS_MWTH(Role.IMBALANCE, Input.HEAT_DEMAND),
  RESERVE_PRICE(Role.PRICE, Input.RESERVE),
  RESERVE_SHORT_MW(Role.IMBALANCE, Input.RESERVE);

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
  private final @Nullable Figure standIn;

  Figure(Role role, Input demand) {
    this.role = role;
    this.demand = demand;
    usual = role == Role.PRICE && demand != Input.LOAD ? null : 0.0;
    standIn = null;
  }

  Figure(Figure standIn) {
    role = standIn.role;
    demand = standIn.demand;
    usual = null;
    this.standIn = standIn;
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

  /** Its value where none is given, in an interval whose other figures are {@code others}. */
  public @Nullable Double ifNotGiven(Function<Figure, @Nullable Double> others) {
    return standIn == null ? usual : others.apply(standIn);
  }

  /** Null if it has a stand-in, or is the price of a demand that a case may lack. */
  @Nullable Double usual() {
    return usual;
  }

  @SuppressWarnings("EnumOrdinal") // It places values in memory only.
  int index() {
    return ordinal();
  }
}
