package dev.rampline.evaluation.ac;

import dev.rampline.model.Case;
import dev.rampline.model.Network;
import dev.rampline.model.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/**
 * A network numbered for computing. Buses, branches and compensators go by their place in the
 * network's lists, and units by their place in {@link Case#powerUnits()}. Immutable. Not API.
 */
public final class AcGrid {
  private final Network network;
  private final Map<Integer, Integer> indexById = new HashMap<>();
  private final int slack;
  private final int[] from;
  private final int[] to;
  private final BranchEnd[] fromEnd;
  private final BranchEnd[] toEnd;
  private final int[] compensatorBus;
  private final int[] unitBus;
  private final Network.Connection[] connections;
  private final boolean[] hasUnit;
  private final double[] minMvar;
  private final double[] maxMvar;
  private final double usualLoadMw;
  private final double[] mwShare;
  private final double[] mvarShare;
  private final BusPattern pattern;

  public AcGrid(Network network, List<Unit> units) {
    this.network = network;
    List<Network.Bus> buses = network.buses();
    buses.forEach(bus -> indexById.put(bus.id(), indexById.size()));
    slack = indexOf(network.slackBus());
    usualLoadMw = buses.stream().mapToDouble(Network.Bus::loadMw).sum();
    mwShare = buses.stream().mapToDouble(bus -> bus.loadMw() / usualLoadMw).toArray();
    mvarShare = buses.stream().mapToDouble(bus -> bus.loadMvar() / usualLoadMw).toArray();

    List<Network.Branch> branches = network.branches();
    from = branches.stream().mapToInt(branch -> indexOf(branch.from())).toArray();
    to = branches.stream().mapToInt(branch -> indexOf(branch.to())).toArray();
    fromEnd = branches.stream().map(BranchEnd::from).toArray(BranchEnd[]::new);
    toEnd = branches.stream().map(BranchEnd::to).toArray(BranchEnd[]::new);
    compensatorBus = network.compensators().stream().mapToInt(c -> indexOf(c.bus())).toArray();
    pattern = new BusPattern(buses.size(), from, to);

    unitBus = new int[units.size()];
    connections = new Network.Connection[units.size()];
    hasUnit = new boolean[buses.size()];
    minMvar = new double[buses.size()];
    maxMvar = new double[buses.size()];
    for (int unit = 0; unit < unitBus.length; unit++) {
      Network.Connection connection =
          Objects.requireNonNull(network.connections().get(units.get(unit).id()));
      int bus = indexOf(connection.bus());
      unitBus[unit] = bus;
      connections[unit] = connection;
      hasUnit[bus] = true;
      minMvar[bus] += connection.minMvar();
      maxMvar[bus] += connection.maxMvar();
    }
  }

  /** The grid of a case that has a network. */
  public static AcGrid of(Case system) {
    return new AcGrid(Objects.requireNonNull(system.network(), "network"), system.powerUnits());
  }

  public Network network() {
    return network;
  }

  public double baseMva() {
    return network.baseMva();
  }

  public int busCount() {
    return hasUnit.length;
  }

  public int branchCount() {
    return from.length;
  }

  public int compensatorCount() {
    return compensatorBus.length;
  }

  public int unitCount() {
    return unitBus.length;
  }

  public Network.Bus bus(int bus) {
    return network.buses().get(bus);
  }

  public Network.Branch branch(int branch) {
    return network.branches().get(branch);
  }

  public Network.Compensator compensator(int compensator) {
    return network.compensators().get(compensator);
  }

  public int slack() {
    return slack;
  }

  public int from(int branch) {
    return from[branch];
  }

  public int to(int branch) {
    return to[branch];
  }

  public BranchEnd fromEnd(int branch) {
    return fromEnd[branch];
  }

  public BranchEnd toEnd(int branch) {
    return toEnd[branch];
  }

  public int busOfCompensator(int compensator) {
    return compensatorBus[compensator];
  }

  public int busOfUnit(int unit) {
    return unitBus[unit];
  }

  /** Whether the bus has a unit, and so a voltage that is a control. */
  public boolean hasUnit(int bus) {
    return hasUnit[bus];
  }

  /** The least reactive power of the bus's units together. */
  public double minMvar(int bus) {
    return minMvar[bus];
  }

  /** The same for those of them that are on. */
  public double minMvar(int bus, IntPredicate unitIsOn) {
    return sumAt(bus, unitIsOn, Network.Connection::minMvar);
  }

  /** The most reactive power of the bus's units together. */
  public double maxMvar(int bus) {
    return maxMvar[bus];
  }

  /** The same for those of them that are on. */
  public double maxMvar(int bus, IntPredicate unitIsOn) {
    return sumAt(bus, unitIsOn, Network.Connection::maxMvar);
  }

  /** The sum of the buses' loads as the network lists them. */
  public double usualLoadMw() {
    return usualLoadMw;
  }

  /** The MW that the bus draws for each MW of the system's load. */
  public double mwShare(int bus) {
    return mwShare[bus];
  }

  /** The MVAr that the bus draws for each MW of the system's load. */
  public double mvarShare(int bus) {
    return mvarShare[bus];
  }

  BusPattern pattern() {
    return pattern;
  }

  private double sumAt(int bus, IntPredicate unitIsOn, ToDoubleFunction<Network.Connection> mvar) {
    double sum = 0;
    for (int unit = 0; unit < unitBus.length; unit++) {
      if (unitBus[unit] == bus && unitIsOn.test(unit)) {
        sum += mvar.applyAsDouble(connections[unit]);
      }
    }
    return sum;
  }

  private int indexOf(int busId) {
    return Objects.requireNonNull(indexById.get(busId));
  }
}
