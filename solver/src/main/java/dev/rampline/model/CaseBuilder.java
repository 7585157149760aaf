package dev.rampline.model;

import dev.rampline.model.kinds.CaseExtras;
import dev.rampline.model.kinds.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds a case; what is not set has the default of the case format.
 *
 * <pre>{@code
 * Case.builder("island")
 *     .add(Thermal.of("coal", 50, 200, new Quadratic(0, 20, 0.01)).withRamp(Ramp.of(40)))
 *     .add(Thermal.of("gas", 0, 100, new Quadratic(0, 45, 0)))
 *     .series(Series.ofLoad(120, 180, 260))
 *     .build();
 * }</pre>
 */
public final class CaseBuilder {
  static final int INTERVAL_MINUTES = 60;
  static final String EMISSION_UNIT = "t";
  static final double UNSERVED_COST = 10_000;

  private final List<Unit> units = new ArrayList<>();
  private String name;
  private String description = "";
  private String source = "";
  private int intervalMinutes = INTERVAL_MINUTES;
  private String emissionUnit = EMISSION_UNIT;
  private Weights objective = Weights.COST;
  private double unservedCost = UNSERVED_COST;
  private @Nullable Losses losses;
  private @Nullable Network network;
  private @Nullable Series series;
  private CaseExtras extras = CaseExtras.NONE;

  CaseBuilder(String name) {
    this.name = name;
  }

  public CaseBuilder name(String value) {
    name = value;
    return this;
  }

  public CaseBuilder description(String value) {
    description = value;
    return this;
  }

  public CaseBuilder source(String value) {
    source = value;
    return this;
  }

  public CaseBuilder intervalMinutes(int value) {
    intervalMinutes = value;
    return this;
  }

  public CaseBuilder emissionUnit(String value) {
    emissionUnit = value;
    return this;
  }

  public CaseBuilder objective(Weights value) {
    objective = value;
    return this;
  }

  public CaseBuilder unservedCost(double value) {
    unservedCost = value;
    return this;
  }

  public CaseBuilder losses(@Nullable Losses value) {
    losses = value;
    return this;
  }

  public CaseBuilder network(@Nullable Network value) {
    network = value;
    return this;
  }

  public CaseBuilder series(@Nullable Series value) {
    series = value;
    return this;
  }

  public CaseBuilder reserve(ReservePolicy value) {
    return extras(extras.withReserve(value));
  }

  public CaseBuilder budgets(List<Budget> value) {
    return extras(extras.withBudgets(value));
  }

  CaseBuilder extras(CaseExtras value) {
    extras = value;
    return this;
  }

  /** Adds units of any kind. */
  public CaseBuilder add(Unit... more) {
    units.addAll(List.of(more));
    return this;
  }

  /** Replaces all units. */
  public CaseBuilder units(List<? extends Unit> value) {
    units.clear();
    units.addAll(value);
    return this;
  }

  /** Replaces each unit of one kind by what {@code change} makes of it. */
  public <U extends Unit> CaseBuilder update(Class<U> kind, UnaryOperator<U> change) {
    units.replaceAll(unit -> kind.isInstance(unit) ? change.apply(kind.cast(unit)) : unit);
    return this;
  }

  public Case build() {
    return new Case(
        name,
        description,
        source,
        intervalMinutes,
        emissionUnit,
        objective,
        unservedCost,
        new Units(units),
        losses,
        network,
        series,
        extras);
  }
}
