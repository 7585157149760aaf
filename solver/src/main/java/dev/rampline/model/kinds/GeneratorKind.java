package dev.rampline.model.kinds;

import dev.rampline.model.Emission;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.UnitState;
import java.util.List;

/**
 * What the kinds that burn fuel to make power share: they emit, and ramp from their last output.
 */
abstract class GeneratorKind<U extends Generator> implements UnitKind<U> {
  /** Above what the evaluator lets a ramp exceed its limit by. */
  private static final double RAMP_TOLERANCE_MW = 1e-3;

  abstract U withRamp(U unit, Ramp ramp);

  @Override
  public List<Input> inputs() {
    return List.of();
  }

  @Override
  public boolean emits(U unit) {
    return !unit.emission().equals(Emission.NONE);
  }

  @Override
  public double ratingMw(U unit) {
    return unit.maxMw();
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

  /** A unit that stood still returns at no more than the greater of its minimum and one ramp. */
  @Override
  public U resume(U unit, UnitState state, double intervalHours) {
    Double outputMw = state.get(Carried.OUTPUT_MW);
    if (outputMw == null) {
      return unit;
    }
    double oneRampBelowMinimum =
        Math.max(0, unit.minMw() - intervalHours * unit.ramp().upMwPerHour());
    boolean stoodStill = outputMw <= 0 && unit.minMw() >= 0;
    return withRamp(unit, unit.ramp().withInitialMw(stoodStill ? oneRampBelowMinimum : outputMw));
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
    boolean ramps = Math.abs(toMw - fromMw) <= mwPerHour * hours + RAMP_TOLERANCE_MW;
    return ramps ? end.with(Carried.OUTPUT_MW, start.towards(end, Carried.OUTPUT_MW, share)) : end;
  }

  @Override
  public List<Gauge> gauges(U unit) {
    Double initialMw = unit.ramp().initialMw();
    Range limits = new Range(Math.min(0, unit.minMw()), Math.max(0, unit.maxMw()));
    return initialMw == null
        ? List.of()
        : List.of(new Gauge(Carried.OUTPUT_MW, initialMw, limits, null));
  }
}
