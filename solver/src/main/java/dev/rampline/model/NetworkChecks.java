package dev.rampline.model;

import dev.rampline.model.Network.Branch;
import dev.rampline.model.Network.Bus;
import dev.rampline.model.Network.Compensator;
import dev.rampline.model.Network.Connection;
import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that tie a network's parts together. */
final class NetworkChecks {
  private static final int MAX_BUSES = 100_000;
  private static final int MAX_BRANCHES = 200_000;

  private final Set<Integer> busIds = new LinkedHashSet<>();

  NetworkChecks(List<Bus> buses) {
    if (buses.isEmpty()) {
      throw new BadInputException("buses is missing or empty");
    }
    Checks.count("buses", buses.size(), MAX_BUSES);
    for (Bus bus : buses) {
      if (!busIds.add(bus.id())) {
        throw new BadInputException("bus " + bus.id() + ": duplicate id");
      }
    }
    double loadMw = buses.stream().mapToDouble(Bus::loadMw).sum();
    if (loadMw <= 0) {
      throw Checks.fault(
          "the sum of loadMw", loadMw, "must be above 0, to share the load among the buses");
    }
  }

  void attachments(
      List<Branch> branches, List<Compensator> compensators, Map<String, Connection> connections) {
    Checks.count("branches", branches.size(), MAX_BRANCHES);
    Checks.count("compensators", compensators.size(), MAX_BUSES);
    Set<String> places = new HashSet<>();
    branches.forEach(branch -> attach("branch " + branch.id(), places, branch.from(), branch.to()));
    compensators.forEach(shunt -> attach("compensator " + shunt.id(), places, shunt.bus()));
    connections.forEach((unit, connection) -> attach("unit " + unit, places, connection.bus()));
  }

  void slack(int slackBus, Collection<Connection> connections) {
    if (!busIds.contains(slackBus)) {
      throw new BadInputException(
          "slackBus: the slack bus " + slackBus + " is not among the buses");
    }
    if (connections.stream().noneMatch(connection -> connection.bus() == slackBus)) {
      throw new BadInputException(
          "slackBus: the slack bus " + slackBus + " has no unit; choose a bus that has one");
    }
  }

  void noIsland(int slackBus, List<Branch> branches) {
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    for (Branch branch : branches) {
      neighbours.computeIfAbsent(branch.from(), bus -> new ArrayList<>()).add(branch.to());
      neighbours.computeIfAbsent(branch.to(), bus -> new ArrayList<>()).add(branch.from());
    }
    Set<Integer> unreached = new LinkedHashSet<>(busIds);
    Deque<Integer> frontier = new ArrayDeque<>(List.of(slackBus));
    while (!frontier.isEmpty()) {
      Integer bus = frontier.remove();
      if (unreached.remove(bus)) {
        frontier.addAll(neighbours.getOrDefault(bus, List.of()));
      }
    }
    if (!unreached.isEmpty()) {
      throw new BadInputException(
          "an island: no branches join the slack bus "
              + slackBus
              + (unreached.size() == 1 ? " to bus " : " to buses ")
              + Words.listed(unreached.stream().map(String::valueOf).toList()));
    }
  }

  private void attach(String place, Set<String> earlierPlaces, int... buses) {
    if (!earlierPlaces.add(place)) {
      throw new BadInputException(place + ": duplicate id");
    }
    for (int bus : buses) {
      if (!busIds.contains(bus)) {
        throw new BadInputException(place + ": unknown bus " + bus);
      }
    }
  }
}
