package dev.rampline.model.quantities;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a unit's state, which one round hands to the next. A value is a number, a flag or a
 * list of numbers, since those are what the state store holds.
 *
 * @param <V> the type of its value
 */
public final class Carried<V> {
  private static final List<Carried<?>> DECLARED = new ArrayList<>();

  /** The output just before the interval. A unit that trips returns from a standstill. */
  public static final Carried<Double> OUTPUT_MW =
      declared("outputMw", "output", "MW", Meter.ofRate("meteredMw", "kW"), 0.0);

  public static final Carried<Double> VOLUME =
      declared(
          "volume",
          "volume",
          "",
          Meter.ofLevel("volume", "another unit", "has no reservoir"),
          null);

  /** Discharge plus spill that is still on its way, for each past interval, oldest first. */
  public static final Carried<List<Double>> RELEASES =
      declared("releases", "releases", "", null, null);

  /** What has been released so far in a running interval, as a rate over the whole of it. */
  public static final Carried<Double> RELEASED = declared("released", "release", "", null, null);

  public static final Carried<Double> STORED_MWH =
      declared(
          "storedMwh",
          "stored energy",
          "MWh",
          Meter.ofLevel("storedMwh", "kWh", "has no capacityMwh"),
          null);

  /** Whether a unit with commitment is on. */
  public static final Carried<Boolean> ON =
      declared("on", "state", "", Meter.ofSwitch("on", "has no commitment"), false);

  /**
   * How long it has been on. This is 0 while it is off, and the next is 0 while it is on, so a
   * change of {@link #ON} alone restarts the count.
   */
  public static final Carried<Double> HOURS_ON = declared("hoursOn", "time on", "h", null, 0.0);

  public static final Carried<Double> HOURS_OFF = declared("hoursOff", "time off", "h", null, null);

  /** The power plus reserve that it was last ordered to, or 0 if it held no reserve. */
  public static final Carried<Double> WITH_RESERVE_MW =
      declared("withReserveMw", "power plus reserve", "MW", null, 0.0);

  public static final List<Carried<?>> ALL = List.copyOf(DECLARED);

  /** The pieces that a meter reads as what a store holds. */
  public static final List<Carried<Double>> LEVELS = metered(Meter.Reads.LEVEL);

  /** The other numbers that a meter reads. */
  public static final List<Carried<Double>> RATES = metered(Meter.Reads.RATE);

  /**
   * How a unit's status reports a measured value.
   *
   * @param field its name in the status
   * @param mistakenUnit what a reading that is far too large is likely to be in
   * @param refusal why a unit that lacks this state cannot report it; null if that does no harm
   */
  public record Meter(String field, Reads reads, String mistakenUnit, @Nullable String refusal) {
    /** What sort of value a meter gives. */
    public enum Reads {
      RATE,
      /** What a store holds, which keeps any error until it is measured. */
      LEVEL,
      /** True or false. */
      SWITCH
    }

    static Meter ofSwitch(String field, String refusal) {
      return new Meter(field, Reads.SWITCH, "", refusal);
    }

    static Meter ofRate(String field, String mistakenUnit) {
      return new Meter(field, Reads.RATE, mistakenUnit, null);
    }

    static Meter ofLevel(String field, String mistakenUnit, String refusal) {
      return new Meter(field, Reads.LEVEL, mistakenUnit, refusal);
    }

    public double least() {
      return reads == Reads.LEVEL ? 0 : Double.NEGATIVE_INFINITY;
    }
  }

  private final String name;
  private final String words;
  private final String measure;
  private final @Nullable Meter meter;
  private final @Nullable V afterTrip;

  private Carried(
      String name, String words, String measure, @Nullable Meter meter, @Nullable V afterTrip) {
    this.name = name;
    this.words = words;
    this.measure = measure;
    this.meter = meter;
    this.afterTrip = afterTrip;
  }

  /** Its name in stored state, so it never changes. */
  public String name() {
    return name;
  }

  /** What a warning calls it. */
  public String words() {
    return words;
  }

  /** Such as "MWh"; empty for water, whose unit is the case's own. */
  public String measure() {
    return measure;
  }

  /** Null if it cannot be measured. */
  public @Nullable Meter meter() {
    return meter;
  }

  /** Its value once the unit has tripped; null if a trip leaves it as it was. */
  public @Nullable V afterTrip() {
    return afterTrip;
  }

  @Override
  public String toString() {
    return name;
  }

  private static <V> Carried<V> declared(
      String name, String words, String measure, @Nullable Meter meter, @Nullable V afterTrip) {
    Carried<V> piece = new Carried<>(name, words, measure, meter, afterTrip);
    DECLARED.add(piece);
    return piece;
  }

  @SuppressWarnings("unchecked") // Rates and levels are numbers.
  private static List<Carried<Double>> metered(Meter.Reads reads) {
    return ALL.stream()
        .filter(piece -> piece.meter != null && piece.meter.reads() == reads)
        .map(piece -> (Carried<Double>) piece)
        .toList();
  }
}
