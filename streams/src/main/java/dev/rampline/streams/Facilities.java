package dev.rampline.streams;

import dev.rampline.model.Solver;
import dev.rampline.schemas.SystemDefinition;
import java.time.InstantSource;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What all the tasks of one topology share.
 *
 * @param clock null for the time that Kafka Streams keeps
 * @param watch null if there is none
 */
record Facilities(
    Function<SystemDefinition, Solver> solvers,
    DispatchListener listener,
    @Nullable InstantSource clock,
    @Nullable InputWatch watch,
    Supplier<SolvePool> pool) {

  static Facilities usual() {
    return new Facilities(
        Definitions::solver, DispatchListener.NONE, null, null, SolvePool.usual());
  }

  Facilities withSolvers(Function<SystemDefinition, Solver> value) {
    return new Facilities(value, listener, clock, watch, pool);
  }

  Facilities withListener(DispatchListener value) {
    return new Facilities(solvers, value, clock, watch, pool);
  }

  Facilities withClock(InstantSource value) {
    return new Facilities(
        solvers, listener, value.equals(InstantSource.system()) ? null : value, watch, pool);
  }

  Facilities withWatch(InputWatch value) {
    return new Facilities(solvers, listener, clock, value, pool);
  }

  Facilities withPool(SolvePool value) {
    return new Facilities(solvers, listener, clock, watch, () -> value);
  }
}
