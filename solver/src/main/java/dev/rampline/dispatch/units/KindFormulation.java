package dev.rampline.dispatch.units;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.KindPart;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How the units of one kind enter a program.
 *
 * @param opener adds what the kind's units share to a program, and returns what adds each unit
 */
record KindFormulation<U extends Unit>(
    Class<U> type, Function<ProgramContext, Function<U, UnitFormulation>> opener)
    implements KindPart<U> {
  /** For a kind whose units share nothing. */
  static <U extends Unit> KindFormulation<U> apart(
      Class<U> type, BiFunction<ProgramContext, U, UnitFormulation> formulate) {
    return new KindFormulation<>(type, context -> unit -> formulate.apply(context, unit));
  }

  Function<Unit, UnitFormulation> open(ProgramContext context) {
    return opener.apply(context).compose(type::cast);
  }
}
