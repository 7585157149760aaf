package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.formulation.ProgramContext;
import dev.rampline.dispatch.formulation.Slacks;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.numerics.Program;
import java.util.List;
import java.util.stream.IntStream;

/** The energy in a battery or vehicle fleet, as a stored level. */
final class StoredEnergy {
  private StoredEnergy() {}

  static StoredLevel of(ProgramContext context, Storage unit) {
    Program program = context.program();
    Problem problem = context.problem();
    Slacks slacks = context.slacks();
    double step = problem.system().hours() * context.extent().scaleOf(unit.maxMw() - unit.minMw());
    Double capacity = unit.capacityMwh();
    if (capacity == null) {
      return new StoredLevel(
          program,
          problem,
          new StoredLevel.Terms(0, List.of(), new Range(0, 0), null, step, 1),
          slacks);
    }
    Series series = problem.series();
    List<Double> filling =
        IntStream.range(0, series.length())
            .mapToObj(t -> -problem.hours(t) * series.valueOr(Series.Kind.DRIVING, unit.id(), t, 0))
            .toList();
    Double least = unit.finalMwh();
    Range target = least == null ? null : new Range(Math.max(least, unit.minMwh()), capacity);
    StoredLevel energy =
        new StoredLevel(
            program,
            problem,
            new StoredLevel.Terms(
                unit.initialMwh(), filling, new Range(unit.minMwh(), capacity), target, step, 1),
            slacks);
    // Only a reading or a duty to charge overfills a store, never the wish to avoid a shortfall.
    double forcedMwh = Math.max(0, -unit.maxMw()) * problem.system().hours() * series.length();
    for (int level : energy.levels) {
      double ceiling =
          Math.min(program.max(level), Math.max(capacity, unit.initialMwh()) + forcedMwh);
      program.setBounds(level, program.min(level), ceiling);
    }
    return energy;
  }
}
