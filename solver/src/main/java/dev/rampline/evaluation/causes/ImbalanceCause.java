package dev.rampline.evaluation.causes;

import static dev.rampline.evaluation.BalanceRules.SURPLUS;
import static dev.rampline.evaluation.BalanceRules.UNSERVED;
import static dev.rampline.evaluation.BalanceRules.UNSERVED_HEAT;

import dev.rampline.evaluation.BalanceRules;
import dev.rampline.evaluation.FleetRules;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One reason why demand went unserved or power was left over. Not API.
 *
 * @param text a clause for an operator, with the units or the figures that it concerns
 */
public record ImbalanceCause(Restraint restraint, String text) {
  /** The imbalances that have causes, as shortfalls name them. */
  public static final Set<String> EXPLAINED = Set.of(UNSERVED, SURPLUS, UNSERVED_HEAT);

  private static final Set<Restraint> WEATHER =
      Set.of(Restraint.WIND, Restraint.SUN, Restraint.FORECAST);

  /**
   * The causes of one of the {@link #EXPLAINED} imbalances, in interval {@code t} counted from 0.
   *
   * @param plan with its levels
   */
  public static List<ImbalanceCause> all(String what, Problem problem, List<Interval> plan, int t) {
    Scene scene = Scene.of(problem, plan, t);
    List<ImbalanceCause> causes =
        switch (what) {
          case UNSERVED -> ofUnservedPower(scene);
          case SURPLUS -> ofSurplusPower(scene);
          case UNSERVED_HEAT -> ofUnservedHeat(scene);
          default -> List.of();
        };
    return causes.stream().sorted(Comparator.comparing(ImbalanceCause::restraint)).toList();
  }

  /**
   * A clause to follow the violation's description; empty for any other violation.
   *
   * @param plan with its levels
   */
  public static String of(Violation violation, Problem problem, List<Interval> plan) {
    if (!EXPLAINED.contains(violation.what())) {
      return "";
    }
    String causes =
        all(violation.what(), problem, plan, violation.interval() - 1).stream()
            .map(ImbalanceCause::text)
            .collect(Collectors.joining("; "));
    return causes.isEmpty() ? "" : ": " + causes;
  }

  private static List<ImbalanceCause> ofUnservedPower(Scene scene) {
    Map<Restraint, List<String>> held = new EnumMap<>(Restraint.class);
    List<String> flatOut = new ArrayList<>();
    double unusedMw = 0;
    for (Unit unit : scene.system().powerUnits()) {
      Restraint restraint = FleetRestraints.fromRising(unit, scene);
      if (restraint == Restraint.AT_MAXIMUM) {
        flatOut.add(unit.id());
      } else {
        note(held, restraint, unit);
        unusedMw += FleetRestraints.ratingMw(unit, scene) - scene.mw(unit);
      }
    }
    List<ImbalanceCause> causes = ofUnits(held, scene);
    // Were every unit free to reach its rating, some load would still go unserved.
    if (causes.isEmpty() || !scene.reaches(unusedMw, scene.interval().unservedMw())) {
      causes.add(new ImbalanceCause(Restraint.FLEET, aboveTheFleet(scene)));
    } else if (!flatOut.isEmpty() && WEATHER.containsAll(held.keySet())) {
      // A lack of sun alone, as at night, would explain little.
      causes.add(new ImbalanceCause(Restraint.AT_MAXIMUM, Restraint.AT_MAXIMUM.of(flatOut)));
    }
    return causes;
  }

  private static String aboveTheFleet(Scene scene) {
    double loadMw = scene.problem().series().load().get(scene.t());
    double mostMw = fleetMw(scene).max();
    if (loadMw > mostMw) {
      return compared("load", loadMw, "above", mostMw, "MW", "can give");
    }
    double givenMw = scene.system().powerUnits().stream().mapToDouble(scene::mw).sum();
    double lossMw = BalanceRules.impliedLossMw(scene.problem(), scene.t(), scene.interval());
    String demand = scene.reaches(0, lossMw) ? "load" : "load with its losses";
    return compared(demand, loadMw + lossMw, "above", givenMw, "MW", "can give now");
  }

  private static List<ImbalanceCause> ofSurplusPower(Scene scene) {
    Map<Restraint, List<String>> held = new EnumMap<>(Restraint.class);
    for (Unit unit : scene.system().powerUnits()) {
      FleetRestraints.fromFalling(unit, scene).ifPresent(restraint -> note(held, restraint, unit));
    }
    double loadMw = scene.problem().series().load().get(scene.t());
    double leastMw = fleetMw(scene).min();
    List<ImbalanceCause> causes = new ArrayList<>();
    if (loadMw < leastMw) {
      held.remove(Restraint.UNKNOWN);
      causes.add(
          new ImbalanceCause(
              Restraint.MINIMUM_OUTPUT,
              compared("load", loadMw, "below", leastMw, "MW", "must give")));
    }
    causes.addAll(ofUnits(held, scene));
    return causes;
  }

  private static List<ImbalanceCause> ofUnservedHeat(Scene scene) {
    Map<Restraint, List<String>> held = new EnumMap<>(Restraint.class);
    double mostMwth = 0;
    for (Unit unit : scene.system().units()) {
      if (UnitKinds.of(unit).makesHeat()) {
        note(held, FleetRestraints.fromHeating(unit, scene), unit);
        mostMwth +=
            scene.isInService(unit) ? UnitKinds.of(unit).mostOf(unit, Input.HEAT_DEMAND) : 0;
      }
    }
    held.remove(Restraint.AT_MAXIMUM);
    List<ImbalanceCause> causes = told(held, scene);
    List<Double> demand = scene.problem().series().heatDemand();
    double demandMwth = demand.isEmpty() ? 0 : demand.get(scene.t());
    if (demandMwth > mostMwth && !held.containsKey(Restraint.OUT_OF_SERVICE)) {
      causes.add(
          new ImbalanceCause(
              Restraint.FLEET,
              compared("heat demand", demandMwth, "above", mostMwth, "MWth", "can give")));
    }
    return causes;
  }

  /** Where a network strands a unit's room, what holds the others back need not matter. */
  private static List<ImbalanceCause> ofUnits(Map<Restraint, List<String>> held, Scene scene) {
    List<String> free = held.get(Restraint.UNKNOWN);
    if (free == null || scene.system().network() == null) {
      return told(held, scene);
    }
    held.keySet().retainAll(Set.of(Restraint.OUT_OF_SERVICE, Restraint.DERATE));
    List<ImbalanceCause> causes = told(held, scene);
    causes.add(
        new ImbalanceCause(
            Restraint.NETWORK,
            "the network is at its limits (see bindingLimits), so " + Restraint.UNKNOWN.of(free)));
    return causes;
  }

  private static List<ImbalanceCause> told(Map<Restraint, List<String>> held, Scene scene) {
    String advice =
        " (" + Words.number(scene.system().unservedCost()) + "), so raise that to have it served";
    List<ImbalanceCause> causes = new ArrayList<>();
    held.forEach(
        (restraint, units) ->
            causes.add(
                new ImbalanceCause(
                    restraint, restraint.of(units) + (restraint == Restraint.DEAR ? advice : ""))));
    return causes;
  }

  private static void note(Map<Restraint, List<String>> held, Restraint restraint, Unit unit) {
    held.computeIfAbsent(restraint, first -> new ArrayList<>()).add(unit.id());
  }

  private static String compared(
      String demand, double value, String side, double limit, String measure, String verb) {
    return "the %s of %s is %s the %s that the units in service %s"
        .formatted(
            demand,
            Words.measured(value, measure),
            side,
            Words.measured(limit, measure, value),
            verb);
  }

  private static Range fleetMw(Scene scene) {
    Problem problem = scene.problem();
    double min = 0;
    double max = 0;
    for (Unit unit : problem.system().powerUnits()) {
      Range range = FleetRules.rangeMw(unit, problem.series(), scene.t());
      min += Math.min(range.min(), problem.capMw(unit.id(), scene.t()));
      max += Math.min(range.max(), problem.capMw(unit.id(), scene.t()));
    }
    return new Range(min, max);
  }
}
