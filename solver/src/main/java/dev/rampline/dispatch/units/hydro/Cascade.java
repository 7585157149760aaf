package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.formulation.Slacks;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.evaluation.Outages;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The reservoirs of a case, which its hydro plants drain and pass water between. */
final class Cascade {
  private final Problem problem;
  private final Map<String, List<Hydro>> upstream = new HashMap<>();
  private final Map<String, List<Range>> reachable = new HashMap<>();
  private final Map<String, Hydro> plants = new HashMap<>();
  private final Map<String, StoredLevel> reservoirs = new HashMap<>();
  private final Map<String, List<WaterFlow>> flows = new HashMap<>();

  Cascade(Program program, Problem problem, Slacks slacks) {
    this.problem = problem;
    for (Hydro plant : problem.system().hydro()) {
      plants.put(plant.id(), plant);
      if (plant.downstream() != null) {
        upstream.computeIfAbsent(plant.downstream(), id -> new ArrayList<>()).add(plant);
      }
    }
    for (Hydro plant : problem.system().hydro()) {
      Double target = plant.finalVolume();
      StoredLevel.Terms terms =
          new StoredLevel.Terms(
              plant.initialVolume(),
              IntStream.range(0, problem.series().length())
                  .mapToObj(t -> filling(plant, t))
                  .toList(),
              new Range(plant.minVolume(), plant.maxVolume()),
              target == null ? null : new Range(target, target),
              mwhPerVolume(plant));
      reservoirs.put(plant.id(), new StoredLevel(program, problem, terms, slacks));
    }
  }

  void connect(Hydro plant, WaterFlow flow) {
    if (plant.downstream() != null) {
      flows.computeIfAbsent(plant.downstream(), id -> new ArrayList<>()).add(flow);
    }
  }

  List<WaterFlow> flowsInto(Hydro plant) {
    return flows.getOrDefault(plant.id(), List.of());
  }

  StoredLevel reservoir(String plant) {
    return Objects.requireNonNull(reservoirs.get(plant));
  }

  /** By interval, the volumes that the start can lead to and that can still lead to the targets. */
  List<Range> reachableVolumes(Hydro plant) {
    return reachable.computeIfAbsent(
        plant.id(), id -> reservoir(id).reachable(t -> netFlow(plant, t)));
  }

  /** The least and most that decisions can add to a plant's volume in an interval. */
  private Range netFlow(Hydro plant, int t) {
    double hours = problem.system().hours();
    Range own = released(plant, t);
    double least = -own.max();
    double most = -own.min();
    for (Hydro above : upstream.getOrDefault(plant.id(), List.of())) {
      if (t >= above.delayIntervals(hours)) {
        Range arriving = released(above, t - above.delayIntervals(hours));
        least += arriving.min();
        most += arriving.max();
      }
    }
    return new Range(hours * least, hours * most);
  }

  /** The least and most that a plant releases in an interval, per hour of a whole one. */
  private Range released(Hydro plant, int t) {
    Hydro standing = Outages.standing(plant, problem.series(), t);
    return new Range(
        problem.share(t) * standing.minDischarge(),
        problem.share(t) * (standing.maxDischarge() + standing.maxSpill()));
  }

  /** The most energy that a unit of a plant's water can make, there and further down. */
  double mwhPerVolume(Hydro plant) {
    Hydro.Output output = plant.output();
    double own =
        Math.abs(
            output.discharge()
                + output.volumeDischarge() * plant.maxVolume()
                + 2 * output.dischargeSquared() * plant.minDischarge());
    Hydro below = plant.downstream() == null ? null : plants.get(plant.downstream());
    return (own > 0 ? own : 1) + (below == null ? 0 : mwhPerVolume(below));
  }

  /** The inflow, and what plants upstream released before the first interval. */
  private double filling(Hydro plant, int t) {
    double hours = problem.system().hours();
    double flow = problem.series().valueOr(Series.Kind.INFLOW, plant.id(), t, 0);
    for (Hydro above : upstream.getOrDefault(plant.id(), List.of())) {
      if (t < above.delayIntervals(hours)) {
        flow += above.releaseBefore(above.delayIntervals(hours) - t);
      }
    }
    return problem.hours(t) * flow;
  }
}
