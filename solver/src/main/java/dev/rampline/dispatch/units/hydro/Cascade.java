package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.context.Extent;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.evaluation.Outages;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The reservoirs of a case, which its hydro plants drain and pass water between. */
final class Cascade {
  private final Problem problem;
  private final Extent extent;
  private final Map<String, List<Hydro>> upstream = new HashMap<>();
  private final Map<String, List<Range>> reachable = new HashMap<>();
  private final Map<String, Hydro> plants = new HashMap<>();
  private final Map<String, StoredLevel> reservoirs = new HashMap<>();
  private final Map<String, List<WaterFlow>> flows = new HashMap<>();

  Cascade(ProgramContext context) {
    problem = context.problem();
    extent = context.extent();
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
              problem.system().hours() * releaseScale(plant),
              mwhPerVolume(plant),
              0,
              plant.finalValue());
      reservoirs.put(
          plant.id(), new StoredLevel(context.program(), problem, terms, context.slacks()));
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

  /** About the most that a plant has use for releasing in an hour. */
  double releaseScale(Hydro plant) {
    double forAllLoad = extent.scaleOf(Double.POSITIVE_INFINITY) / ownMwhPerVolume(plant);
    return plant.maxDischarge() > 0
        ? Math.min(plant.maxDischarge(), Math.max(plant.minDischarge(), forAllLoad))
        : forAllLoad;
  }

  /** The most energy that a unit of a plant's water can make, there and further down. */
  double mwhPerVolume(Hydro plant) {
    Hydro below = plant.downstream() == null ? null : plants.get(plant.downstream());
    return ownMwhPerVolume(plant) + (below == null ? 0 : mwhPerVolume(below));
  }

  /** For a plant whose water makes nothing, what it would be if that water could serve the load. */
  private double ownMwhPerVolume(Hydro plant) {
    Hydro.Output output = plant.output();
    double own =
        Math.abs(
            output.discharge()
                + output.volumeDischarge() * plant.maxVolume()
                + 2 * output.dischargeSquared() * plant.minDischarge());
    double water =
        DoubleStream.of(plant.maxDischarge(), plant.maxSpill(), plant.maxVolume())
            .filter(amount -> amount > 0)
            .min()
            .orElse(extent.size().mw());
    return own > 0 ? own : extent.size().mw() / water;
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
