package dev.rampline.model.kinds;

import dev.rampline.model.Emission;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.UnitState;
import java.util.List;

/**
 * What the kinds that burn fuel to make power share: they emit, and ramp from their last output.
 */
abstract class GeneratorKind<U extends Generator> implements UnitKind<U> {
  /** Above what the evaluator lets a ramp exceed its limit by. */
  private static final double RAMP_TOLERANCE_MW = 1e-3;

  /** For a small unit the tolerance is this share of its output, or every jump would pass. */
  private static final double RAMP_TOLERANCE_SHARE = 1e-3;

  abstract U withRamp(U unit, Ramp ramp);

  @Override
  public List<Input> inputs() {
    return List.of();
  }

  @Override
  public List<Flag> flags() {
    return List.of(Flag.AVAILABLE, Flag.MUST_RUN);
  }

  @Override
  public boolean emits(U unit) {
    return !unit.emission().equals(Emission.NONE);
  }

  @Override
  public double ratingMw(U unit) {
    return unit.maxMw();
  }

  /** A unit that consumes meets a negative load. */
  @Override
  public double mostOf(U unit, Input demand) {
    return demand == Input.LOAD ? Math.max(unit.maxMw(), -unit.minMw()) : 0;
  }

  @Override
  public boolean runsUnder(U unit, double capMw) {
    return capMw >= unit.minMw();
  }

  @Override
  public U stopped(U unit) {
    return unit;
  }

  @Override
  public List<Carried<?>> carried(U unit) {
    return List.of(Carried.OUTPUT_MW);
  }

  /** A unit that stood still returns within one ramp of 0, or at its output nearest to 0. */
  @Override
  public U resume(U unit, UnitState state, double intervalHours) {
    Double outputMw = state.get(Carried.OUTPUT_MW);
    if (outputMw == null) {
      return unit;
    }
    Ramp ramp = unit.ramp();
    double initialMw = outputMw;
    if (unit.minMw() >= 0 && outputMw <= 0) {
      initialMw = Math.max(0, unit.minMw() - intervalHours * ramp.upMwPerHour());
    } else if (unit.maxMw() <= 0 && outputMw >= 0) {
      initialMw = Math.min(0, unit.maxMw() + intervalHours * ramp.downMwPerHour());
    }
    return withRamp(unit, ramp.withInitialMw(initialMw));
  }

  @Override
  public UnitState after(
      U unit, UnitState before, Interval done, double intervalHours, double share) {
    return UnitState.NONE.with(Carried.OUTPUT_MW, done.powerMw().getOrDefault(unit.id(), 0.0));
  }

  /** A unit reaches its setpoint by the end, unless it has stopped or started, which is a jump. */
  @Override
  public UnitState partway(U unit, UnitState start, UnitState end, double hours, double share) {
    Double fromMw = start.get(Carried.OUTPUT_MW);
    Double toMw = end.get(Carried.OUTPUT_MW);
    if (fromMw == null || toMw == null || toMw == 0) {
      return end;
    }
    double mwPerHour = toMw > fromMw ? unit.ramp().upMwPerHour() : unit.ramp().downMwPerHour();
    double outputMw = Math.max(Math.abs(fromMw), Math.abs(toMw));
    double toleranceMw = Math.min(RAMP_TOLERANCE_MW, RAMP_TOLERANCE_SHARE * outputMw);
    boolean ramps = Math.abs(toMw - fromMw) <= mwPerHour * hours + toleranceMw;
    return ramps ? end.with(Carried.OUTPUT_MW, start.towards(end, Carried.OUTPUT_MW, share)) : end;
  }

  @Override
  public List<Gauge> gauges(U unit) {
    Double initialMw = unit.ramp().initialMw();
    Range limits = new Range(Math.min(0, unit.minMw()), Math.max(0, unit.maxMw()));
    return initialMw == null
        ? List.of()
        : List.of(new Gauge(Carried.OUTPUT_MW, initialMw, limits, null, null));
  }
}
