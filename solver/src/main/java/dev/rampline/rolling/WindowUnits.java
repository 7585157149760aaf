package dev.rampline.rolling;

import static java.util.Objects.requireNonNull;

import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Puts a system's state, outages and derates into a problem, which is how a solver learns of them.
 * What holds throughout the window goes into the unit itself, so that any solver sees it.
 */
final class WindowUnits {
  private final Case system;
  private final PlantState state;
  private final Window window;

  /** For the units that have had a report, or whose state caps them. */
  private final Map<String, List<Double>> ceilingsMw = new HashMap<>();

  WindowUnits(Case system, PlantState state, Window window) {
    this.system = system;
    this.state = state;
    this.window = window;
    state.restrictions().forEach((unit, known) -> ceilingsMw.put(unit, window.ceilingsMw(known)));
    if (window.firstShare() < 1) {
      system.units().forEach(this::capRestOfInterval);
    }
  }

  private void capRestOfInterval(Unit unit) {
    double elapsedHours = system.hours() * (1 - window.firstShare());
    double capMw = UnitKinds.of(unit).restCapMw(unit, state.of(unit.id()), elapsedHours);
    if (Double.isFinite(capMw)) {
      List<Double> ceilings = new ArrayList<>(window.ceilingsMw(state.restriction(unit.id())));
      ceilings.set(0, Math.min(capMw, ceilings.get(0)));
      ceilingsMw.put(unit.id(), ceilings);
    }
  }

  /** A unit that is derated below its minimum cannot run either. */
  static boolean isOut(Unit unit, double ceilingMw) {
    return ceilingMw < 0 || !UnitKinds.of(unit).runsUnder(unit, ceilingMw);
  }

  boolean isOutThroughout(Unit unit) {
    List<Double> ceilings = ceilingsMw.get(unit.id());
    return ceilings != null && ceilings.stream().allMatch(mw -> isOut(unit, mw));
  }

  Problem problem(Series inputs, BudgetCycles budgetCycles) {
    Series series = withOrders(ceilingsMw.isEmpty() ? inputs : withOutages(inputs));
    Map<String, Double> deratedMw = new LinkedHashMap<>();
    Map<String, List<Double>> capsMw = new LinkedHashMap<>();
    for (Unit unit : system.units()) {
      series = UnitKinds.of(unit).withElapsed(unit, state.of(unit.id()), series, system.hours());
      if (ceilingsMw.containsKey(unit.id()) && UnitKinds.of(unit).makesPower()) {
        addCaps(unit, deratedMw, capsMw);
      }
    }
    Case resumed = system.toBuilder().update(Unit.class, this::resumed).series(series).build();
    return new Problem(
        resumed, window.cycleEnds(), deratedMw, capsMw, window.firstShare(), budgetCycles);
  }

  private Unit resumed(Unit unit) {
    UnitKind<Unit> kind = UnitKinds.of(unit);
    return kind.resume(
        isOutThroughout(unit) ? kind.stopped(unit) : unit,
        state.of(unit.id()),
        system.hours() * window.firstShare());
  }

  private Series withOutages(Series series) {
    SeriesDraft draft = new SeriesDraft(series);
    for (Unit unit : system.units()) {
      List<Double> ceilings = ceilingsMw.getOrDefault(unit.id(), List.of());
      if (ceilings.stream().anyMatch(mw -> isOut(unit, mw))) {
        draft.put(
            Flag.AVAILABLE,
            unit.id(),
            IntStream.range(0, window.length())
                .mapToObj(t -> series.isAvailable(unit.id(), t) && !isOut(unit, ceilings.get(t)))
                .toList());
      }
    }
    return draft.build();
  }

  /** With the flags that orders to run and the units' own states raise. */
  private Series withOrders(Series series) {
    SeriesDraft draft = new SeriesDraft(series);
    boolean raised = false;
    for (Unit unit : system.units()) {
      String id = unit.id();
      if (state.mustRun(id, window.from(), window.startOf(window.length()))) {
        List<Boolean> ordered = window.mustRun(state.restriction(id));
        draft.raise(Flag.MUST_RUN, id, ordered::get);
        raised = true;
      }
      for (Flag flag : UnitKinds.of(unit).firstFlags(unit, state.of(id))) {
        draft.raise(flag, id, t -> t == 0 && series.isAvailable(id, 0));
        raised = true;
      }
    }
    return raised ? draft.build() : series;
  }

  /** The caps on a unit while it runs. A stopped plant that lives on a resource has a cap of 0. */
  private void addCaps(Unit unit, Map<String, Double> deratedMw, Map<String, List<Double>> capsMw) {
    UnitKind<Unit> kind = UnitKinds.of(unit);
    if (isOutThroughout(unit)) {
      if (kind.inputs().stream().anyMatch(Input::isResource)) {
        deratedMw.put(unit.id(), 0.0);
      }
      return;
    }
    List<Double> caps =
        requireNonNull(ceilingsMw.get(unit.id())).stream()
            .map(mw -> isOut(unit, mw) || mw >= kind.ratingMw(unit) ? Double.POSITIVE_INFINITY : mw)
            .toList();
    if (caps.stream().distinct().count() > 1) {
      capsMw.put(unit.id(), caps);
    } else if (Double.isFinite(caps.get(0))) {
      deratedMw.put(unit.id(), caps.get(0));
    }
  }
}
