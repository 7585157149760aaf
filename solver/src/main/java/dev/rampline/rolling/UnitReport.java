package dev.rampline.rolling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a unit at one time. A null field leaves that fact as it was.
 *
 * @param available true also lifts a derate, unless {@code maxMw} is given with it
 * @param readings not API; the methods below give each of them
 * @param validity not API; {@link #from}, {@link #until} and {@link #mustRun} give it
 */
public record UnitReport(
    String unit,
    Instant time,
    @Nullable Boolean available,
    @Nullable Double maxMw,
    UnitState readings,
    Validity validity)
    implements News {

  public UnitReport {
    NewsChecks.time("time", time);
    NewsChecks.optional("maxMw", maxMw, 0);
    if (!validity.equals(Validity.NONE)) {
      requirePeriod(
          requireNonNullElse(validity.from(), time),
          validity.until(),
          available != null || maxMw != null || validity.mustRun() != null);
    }
    for (Carried<?> piece : readings.pieces()) {
      if (readings.get(piece) instanceof Double value) {
        Carried.Meter meter = requireNonNull(piece.meter());
        NewsChecks.optional(meter.field(), value, meter.least());
      }
    }
  }

  /** A report from its facts and meter readings. */
  public UnitReport(
      String unit,
      Instant time,
      @Nullable Boolean available,
      @Nullable Double maxMw,
      @Nullable Double meteredMw,
      @Nullable Double volume,
      @Nullable Double storedMwh) {
    this(
        unit,
        time,
        available,
        maxMw,
        UnitState.NONE
            .with(Carried.OUTPUT_MW, meteredMw)
            .with(Carried.VOLUME, volume)
            .with(Carried.STORED_MWH, storedMwh),
        Validity.NONE);
  }

  /** The same report, whose trip, derate, return or order holds for a period. */
  public UnitReport during(@Nullable Instant start, @Nullable Instant end) {
    return new UnitReport(
        unit, time, available, maxMw, readings, new Validity(start, end, mustRun()));
  }

  /** The same report, with an order to run or with its lifting. */
  public UnitReport withMustRun(@Nullable Boolean value) {
    return new UnitReport(
        unit, time, available, maxMw, readings, new Validity(from(), until(), value));
  }

  /** True orders a unit with commitment to be on, and false lifts that order. */
  public @Nullable Boolean mustRun() {
    return validity.mustRun();
  }

  /** The same report, with whether a unit with commitment was seen to be on. */
  public UnitReport withOn(boolean value) {
    return new UnitReport(unit, time, available, maxMw, readings.with(Carried.ON, value), validity);
  }

  public @Nullable Boolean on() {
    return readings.get(Carried.ON);
  }

  /** When its trip, derate, return or order begins; null for the report's time. */
  public @Nullable Instant from() {
    return validity.from();
  }

  /** When that ceases to hold; null for until further notice. */
  public @Nullable Instant until() {
    return validity.until();
  }

  public @Nullable Double meteredMw() {
    return readings.get(Carried.OUTPUT_MW);
  }

  public @Nullable Double volume() {
    return readings.get(Carried.VOLUME);
  }

  public @Nullable Double storedMwh() {
    return readings.get(Carried.STORED_MWH);
  }

  /** A report of the same unit and time that has nothing but these readings. Not API. */
  public UnitReport withOnly(UnitState values) {
    return new UnitReport(unit, time, null, null, values, Validity.NONE);
  }

  /** Whether it says anything of the unit's service: a trip, derate, return or order. Not API. */
  public boolean concernsService() {
    return available != null || maxMw != null || mustRun() != null;
  }

  /** What it says of the unit's service, as if told at another time. Not API. */
  public UnitReport serviceAsToldAt(Instant told) {
    return new UnitReport(
        unit, told, available, maxMw, UnitState.NONE, new Validity(begins(), until(), mustRun()));
  }

  /** When its trip, derate or return begins. Not API. */
  public Instant begins() {
    return requireNonNullElse(from(), time);
  }

  /**
   * Checks that a case has the unit, and that the readings suit its kind. Not API.
   *
   * @throws BadInputException if not
   */
  public void requireFits(Case system) {
    Unit found = system.fleet().find(unit);
    if (found == null) {
      List<String> ids = system.units().stream().map(Unit::id).toList();
      throw new BadInputException("unknown unit " + Words.quoted(unit) + Words.hint(unit, ids));
    }
    UnitKind<Unit> kind = UnitKinds.of(found);
    for (Carried<?> piece : readings.pieces()) {
      Carried.Meter meter = requireNonNull(piece.meter());
      if (meter.refusal() != null && !kind.carried(found).contains(piece)) {
        throw misfit(meter.field(), meter.refusal());
      }
    }
    boolean givesOnlyHeat = kind.makesHeat() && kind.ratingMw(found) == 0;
    if (maxMw != null && (!kind.makesPower() || givesOnlyHeat)) {
      throw misfit("maxMw", "makes no power");
    }
    if (mustRun() != null && !kind.carried(found).contains(Carried.ON)) {
      throw misfit("mustRun", "has no commitment");
    }
  }

  private static void requirePeriod(
      Instant from, @Nullable Instant until, boolean concernsService) {
    NewsChecks.time("from", from);
    if (until != null) {
      NewsChecks.time("until", until);
      if (!until.isAfter(from)) {
        throw new BadInputException(
            "until (" + until + ") must be after " + from + ", when it begins");
      }
    }
    if (!concernsService) {
      throw new BadInputException(
          "from and until need available or maxMw or mustRun, to say what holds then");
    }
  }

  private BadInputException misfit(String field, String because) {
    return new BadInputException(
        field + " is given, but unit " + Words.quoted(unit) + " " + because);
  }
}
