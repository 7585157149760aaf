package dev.rampline.app.web;

import dev.rampline.model.Network;
import dev.rampline.schemas.ScheduleInterval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A network in one interval: every voltage, and the most loaded branches. */
record NetworkData(long start, List<Bus> buses, List<Branch> branches, Excerpt<String> limits) {
  private static final int BRANCHES_SHOWN = 10;

  record Bus(int id, float voltagePu, float minPu, float maxPu) {}

  /** A branch without a rating has no loading. */
  record Branch(String id, int from, int to, double flowMva, @Nullable Double loadingPercent) {
    private double rank() {
      return loadingPercent == null ? -1 : loadingPercent;
    }
  }

  /** Null if there is no network, or the interval has no power flow. */
  static @Nullable NetworkData of(@Nullable Network network, ScheduleInterval interval) {
    if (network == null || interval.getVoltagePu().isEmpty()) {
      return null;
    }
    return new NetworkData(
        interval.getStart().toEpochMilli(),
        buses(network, interval),
        network.branches().stream()
            .map(branch -> loaded(branch, interval.getFlowMva().getOrDefault(branch.id(), 0.0)))
            .sorted(
                Comparator.comparingDouble(Branch::rank)
                    .thenComparingDouble(Branch::flowMva)
                    .reversed())
            .limit(BRANCHES_SHOWN)
            .toList(),
        Excerpt.of(interval.getBindingLimits()));
  }

  private static List<Bus> buses(Network network, ScheduleInterval interval) {
    List<Bus> buses = new ArrayList<>();
    for (Network.Bus bus : network.buses()) {
      Double voltage = interval.getVoltagePu().get(Integer.toString(bus.id()));
      if (voltage != null) {
        buses.add(
            new Bus(
                bus.id(),
                voltage.floatValue(),
                (float) bus.minVoltage(),
                (float) bus.maxVoltage()));
      }
    }
    return buses;
  }

  private static Branch loaded(Network.Branch branch, double flowMva) {
    Double percent = branch.ratingMva() > 0 ? 100 * flowMva / branch.ratingMva() : null;
    return new Branch(branch.id(), branch.from(), branch.to(), flowMva, percent);
  }
}
