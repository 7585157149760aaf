package dev.rampline.model.kinds;

import dev.rampline.model.Commitment;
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
import org.jspecify.annotations.Nullable;

/**
 * What the kinds that burn fuel to make power share: they emit, and ramp from their last output.
 */
abstract class GeneratorKind<U extends Generator> implements UnitKind<U> {
  /** For a small unit the tolerance is this share of its output, or every jump would pass. */
  private static final double RAMP_TOLERANCE_SHARE = 1e-3;

  private static final List<Carried<?>> WITH_COMMITMENT =
      List.of(
          Carried.OUTPUT_MW,
          Carried.ON,
          Carried.HOURS_ON,
          Carried.HOURS_OFF,
          Carried.WITH_RESERVE_MW);

  abstract U withRamp(U unit, Ramp ramp);

  abstract U withCommitment(U unit, @Nullable Commitment commitment);

  @Override
  public List<Input> inputs() {
    return List.of(Input.FUEL_PRICE);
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
    return unit.commitment() == null ? List.of(Carried.OUTPUT_MW) : WITH_COMMITMENT;
  }

  @Override
  public U resume(U unit, UnitState state, double intervalHours) {
    CommittedState now = CommittedState.of(unit, state);
    if (now == null || state.isEmpty()) {
      return resumeAlwaysOn(unit, state, intervalHours);
    }
    // The record checks its output against its commitment, so they cannot change one by one.
    return withCommitment(
        withRamp(withCommitment(unit, null), unit.ramp().withInitialMw(now.initialMw())),
        now.resumed());
  }

  /** A unit that stood still returns within one ramp of 0, or at its output nearest to 0. */
  private U resumeAlwaysOn(U unit, UnitState state, double intervalHours) {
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
    double mw = done.powerMw().getOrDefault(unit.id(), 0.0);
    UnitState state = UnitState.NONE.with(Carried.OUTPUT_MW, mw);
    if (unit.commitment() == null) {
      return state;
    }
    double reserveMw = done.reserveMw().getOrDefault(unit.id(), 0.0);
    return OnOff.of(unit, before)
        .then(done.on().getOrDefault(unit.id(), mw > 0), share * intervalHours)
        .in(state.with(Carried.WITH_RESERVE_MW, reserveMw > 0 ? mw + reserveMw : 0));
  }

  /** A case has no initial reserve, so a unit that held too much to stop is told to run. */
  @Override
  public List<Flag> firstFlags(U unit, UnitState state) {
    CommittedState now = CommittedState.of(unit, state);
    return now != null && now.heldTooMuchToStop() ? List.of(Flag.MUST_RUN) : List.of();
  }

  @Override
  public double restCapMw(U unit, UnitState state, double elapsedHours) {
    CommittedState now = CommittedState.of(unit, state);
    return now == null ? Double.POSITIVE_INFINITY : now.restCapMw(elapsedHours);
  }

  @Override
  public UnitState believed(U unit, UnitState expected, UnitState metered, double intervalHours) {
    CommittedState now = CommittedState.of(unit, expected);
    return now == null ? metered : now.believed(metered, intervalHours);
  }

  @Override
  public UnitState idled(U unit, UnitState state, double hours) {
    return unit.commitment() == null ? state : OnOff.of(unit, state).later(hours).in(state);
  }

  /**
   * A unit that gains commitment is on unless it stood still. Nobody counted its hours, so they are
   * the new case's if that has it in the same state.
   */
  @Override
  public UnitState redefined(U before, U unit, UnitState state) {
    Commitment commitment = unit.commitment();
    Double outputMw = state.get(Carried.OUTPUT_MW);
    if (commitment == null || before.commitment() != null || outputMw == null) {
      return state.only(carried(unit));
    }
    boolean on = state.getOr(Carried.ON, outputMw > 0 || before.minMw() <= 0);
    double hours =
        on == unit.isInitiallyOn() ? commitment.initialHours() : Double.POSITIVE_INFINITY;
    return new OnOff(on, hours).in(state);
  }

  /** A unit with commitment starts, at its minimum, or stops as its orders begin. */
  @Override
  public UnitState partway(U unit, UnitState start, UnitState end, double hours, double share) {
    boolean starts =
        unit.commitment() != null && OnOff.of(unit, end).on() && !OnOff.of(unit, start).on();
    UnitState from = starts ? start.with(Carried.OUTPUT_MW, unit.minMw()) : start;
    return idled(unit, ramped(unit, from, end, hours, share), (share - 1) * hours);
  }

  /** A unit reaches its setpoint by the end, unless it has stopped or started, which is a jump. */
  private UnitState ramped(U unit, UnitState start, UnitState end, double hours, double share) {
    Double fromMw = start.get(Carried.OUTPUT_MW);
    Double toMw = end.get(Carried.OUTPUT_MW);
    if (fromMw == null || toMw == null || toMw == 0) {
      return end;
    }
    double mwPerHour = toMw > fromMw ? unit.ramp().upMwPerHour() : unit.ramp().downMwPerHour();
    double outputMw = Math.max(Math.abs(fromMw), Math.abs(toMw));
    double toleranceMw =
        Math.min(CommittedState.RAMP_TOLERANCE_MW, RAMP_TOLERANCE_SHARE * outputMw);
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
