package dev.rampline.heuristics.encoding;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.KindPart;
import dev.rampline.model.kinds.UnitKinds;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** How the units of one kind become parts of an encoding. */
final class KindEncoding<U extends Unit> implements KindPart<U> {
  /** Makes a unit's part, given where it keeps its power. */
  interface Factory<U, O> {
    Part create(Problem problem, U unit, O output);
  }

  private final Class<U> type;
  private final Factory<U, Map<String, Output>> factory;

  private KindEncoding(Class<U> type, Factory<U, Map<String, Output>> factory) {
    this.type = type;
    this.factory = factory;
  }

  static <U extends Unit> KindEncoding<U> withPower(Class<U> type, Factory<U, Output> factory) {
    return new KindEncoding<>(
        type,
        (problem, unit, outputs) ->
            factory.create(problem, unit, Objects.requireNonNull(outputs.get(unit.id()))));
  }

  static <U extends Unit> KindEncoding<U> withoutPower(
      Class<U> type, BiFunction<Problem, U, Part> factory) {
    return new KindEncoding<>(type, (problem, unit, outputs) -> factory.apply(problem, unit));
  }

  /** For a kind that the papers' algorithms do not handle: a case that has one is refused. */
  static <U extends Unit> KindEncoding<U> refused(Class<U> type) {
    return withoutPower(
        type,
        (problem, unit) -> {
          throw new BadInputException(
              UnitKinds.place(unit)
                  + ": the papers' algorithms do not handle this kind of unit; use the default solver");
        });
  }

  @Override
  public Class<U> type() {
    return type;
  }

  /** The part of a unit of this kind, given the outputs of all units that make power, by id. */
  Part partOf(Problem problem, Unit unit, Map<String, Output> outputs) {
    return factory.create(problem, type.cast(unit), outputs);
  }
}
