package dev.rampline.model.kinds;

import dev.rampline.model.Distribution;
import dev.rampline.model.Interval;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.UnitState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the model says of one kind of unit: its JSON, what it takes and gives, and how it
 * goes from round to round. Its physics are in the evaluator, and each solver has its own part.
 *
 * <p>A default suits a kind that has no such thing, and {@code UnitKindsTest} tries each kind for
 * the ones that it should have replaced.
 */
public interface UnitKind<U extends Unit> extends KindPart<U> {
  /** What messages and pages call one unit, such as {@code boiler}. */
  String name();

  /** The name of its list in a case file, such as {@code boilers}. */
  default String field() {
    return name();
  }

  /** Reads one unit, less its place in a network. */
  U read(JsonInput json);

  JsonOutput write(U unit);

  /** The fields of its JSON that hold a unit's id. */
  default List<String> idFields() {
    return List.of("id");
  }

  /**
   * Checks a case's units of this kind against each other.
   *
   * @throws BadInputException if they do not fit together
   */
  default void check(List<U> units, int intervalMinutes) {}

  /** The inputs that each unit may have values of. */
  List<Input> inputs();

  default List<Flag> flags() {
    return List.of(Flag.AVAILABLE);
  }

  /** The law that a unit assumes for an input that has no forecast; null if there is none. */
  default @Nullable Distribution distribution(U unit, Input input) {
    return null;
  }

  /** What keeps a unit from doing without an input, such as "no weibull"; null if nothing does. */
  default @Nullable String reasonToNeed(U unit, Input input) {
    return null;
  }

  /** The outputs that a schedule may hold for a unit. */
  List<Attribute<?>> attributes();

  default boolean makesPower() {
    return attributes().contains(Attribute.POWER_MW);
  }

  default boolean makesHeat() {
    return attributes().contains(Attribute.HEAT_MWTH);
  }

  default boolean emits(U unit) {
    return false;
  }

  /** The most power that a unit gives, or infinity; a derate at or above it has no effect. */
  double ratingMw(U unit);

  /** The most spinning reserve that a unit may hold, however much room it has. */
  default double maxReserveMw(U unit) {
    return 0;
  }

  /** The most of a demand, such as load or heat, that a unit can meet; 0 if it meets none. */
  default double mostOf(U unit, Input demand) {
    return demand == Input.LOAD ? ratingMw(unit) : 0;
  }

  /** Whether a unit can run at all under a derate. */
  default boolean runsUnder(U unit, double capMw) {
    return true;
  }

  /**
   * A unit while it is out of service. It can stay as it is if the kind takes {@link
   * Flag#AVAILABLE} or lives on a resource, since an outage takes those away.
   */
  U stopped(U unit);

  /** Without what it must hold at the end of a cycle. */
  default U withoutTarget(U unit) {
    return unit;
  }

  default boolean hasTarget(U unit) {
    return !withoutTarget(unit).equals(unit);
  }

  /** The state that {@link #after} gives and {@link #resume} takes. */
  default List<Carried<?>> carried(U unit) {
    return List.of();
  }

  /** The unit with its initial conditions taken from a state. */
  default U resume(U unit, UnitState state, double intervalHours) {
    return unit;
  }

  /**
   * The state once an interval has been carried out.
   *
   * @param share the part of the interval, up to its end, in which {@code done} held
   */
  default UnitState after(
      U unit, UnitState before, Interval done, double intervalHours, double share) {
    return UnitState.NONE;
  }

  /**
   * The state on the way from one to another. Levels move evenly, and the rest is as at the start.
   *
   * @param hours how long the whole way takes
   * @param share how much of it is done
   */
  default UnitState partway(U unit, UnitState start, UnitState end, double hours, double share) {
    UnitState state = start;
    for (Carried<Double> level : Carried.LEVELS) {
      state = state.with(level, start.towards(end, level, share));
    }
    return state;
  }

  /** A window's inputs, with what follows from the part of its first interval that is over. */
  default Series withElapsed(U unit, UnitState state, Series series, double intervalHours) {
    return series;
  }

  /** The flags that a unit's state sets in a window's first interval, if it is in service. */
  default List<Flag> firstFlags(U unit, UnitState state) {
    return List.of();
  }

  /** The most that its state lets it give in the rest of a running interval, or infinity. */
  default double restCapMw(U unit, UnitState state, double elapsedHours) {
    return Double.POSITIVE_INFINITY;
  }

  /** The state to plan from, where meters have made {@code metered} of {@code expected}. */
  default UnitState believed(U unit, UnitState expected, UnitState metered, double intervalHours) {
    return metered;
  }

  /** The state after some hours, or before them if negative, in which the unit changes nothing. */
  default UnitState idled(U unit, UnitState state, double hours) {
    return state;
  }

  /**
   * The state of a unit that has left its orders, as by a trip, and has had no new ones.
   *
   * @param left its state just after it did
   * @param planned its state had it followed them
   */
  default UnitState halted(U unit, UnitState left, UnitState planned) {
    return left;
  }

  /** The same state for a unit whose definition has been replaced. */
  default UnitState redefined(U before, U unit, UnitState state) {
    return state;
  }

  /** The same state for a system whose intervals have changed their length. */
  default UnitState resampled(UnitState state, int oldMinutes, int newMinutes) {
    return state;
  }

  /** The initial conditions that have limits. */
  default List<Gauge> gauges(U unit) {
    return List.of();
  }
}
