package dev.rampline.model;

import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.internal.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JSON of a network. An instance gathers the units' connections while one case is read. */
final class NetworkJson {
  private static final List<String> CONNECTION_FIELDS = List.of("bus", "minMvar", "maxMvar");

  private final boolean hasNetwork;
  private final Map<String, Network.Connection> connections = new LinkedHashMap<>();

  NetworkJson(boolean hasNetwork) {
    this.hasNetwork = hasNetwork;
  }

  /** Extends a unit's reader to its bus and reactive limits, which only a network needs. */
  <U extends Unit> Function<JsonInput, U> connected(Function<JsonInput, U> reader) {
    return json -> {
      U unit = reader.apply(json.without(CONNECTION_FIELDS));
      if (hasNetwork) {
        connections.put(
            unit.id(),
            new Network.Connection(
                json.integer("bus"), json.number("minMvar"), json.number("maxMvar")));
      }
      return unit;
    };
  }

  /** Reads the network, once every unit has been read. */
  Network read(JsonInput json) {
    json.allow("baseMva", "slackBus", "buses", "branches", "compensators");
    return new Network(
        json.number("baseMva"),
        json.integer("slackBus"),
        json.objects("buses", NetworkJson::readBus),
        json.objects("branches", NetworkJson::readBranch),
        json.objects("compensators", NetworkJson::readCompensator),
        connections);
  }

  static JsonOutput write(Network network) {
    return new JsonOutput()
        .put("baseMva", network.baseMva())
        .put("slackBus", network.slackBus())
        .putEach("buses", network.buses(), NetworkJson::writeBus)
        .putEach("branches", network.branches(), NetworkJson::writeBranch)
        .putEach("compensators", network.compensators(), NetworkJson::writeCompensator);
  }

  static JsonOutput withConnection(JsonOutput json, Unit unit, Network network) {
    Network.Connection connection = network.connections().get(unit.id());
    return connection == null
        ? json
        : json.put("bus", connection.bus())
            .put("minMvar", connection.minMvar())
            .put("maxMvar", connection.maxMvar());
  }

  /** The network's fields of a schedule's interval, or null if it has no voltages. */
  static @Nullable NetworkState readState(JsonInput json) {
    if (!json.has("voltagePu")) {
      return null;
    }
    return new NetworkState(
        byBus(json, "voltagePu"),
        byBus(json, "angleDegrees"),
        json.map("tapRatio", JsonInput::number),
        json.map("compensatorMvar", JsonInput::number),
        json.map("flowMva", JsonInput::number),
        byBus(json, "nodalPrice"),
        json.texts("bindingLimits"));
  }

  static JsonOutput withState(JsonOutput json, NetworkState state) {
    return json.put("voltagePu", state.voltagePu())
        .putAny("angleDegrees", state.angleDegrees())
        .putAny("tapRatio", state.tapRatio())
        .putAny("compensatorMvar", state.compensatorMvar())
        .putAny("flowMva", state.flowMva())
        .putAny("nodalPrice", state.nodalPrice())
        .putAny("bindingLimits", state.bindingLimits());
  }

  private static Map<Integer, Double> byBus(JsonInput json, String name) {
    Map<Integer, Double> values = new LinkedHashMap<>();
    json.map(name, JsonInput::number)
        .forEach(
            (bus, value) -> {
              try {
                values.put(Integer.valueOf(bus), value);
              } catch (NumberFormatException error) {
                throw new BadInputException(
                    name + ": " + Words.quoted(bus) + " is not a bus number");
              }
            });
    return values;
  }

  private static Network.Bus readBus(JsonInput json) {
    json.allow("id", "loadMw", "loadMvar", "shuntMw", "shuntMvar", "minVoltage", "maxVoltage");
    return new Network.Bus(
        json.integer("id"),
        json.number("loadMw", 0),
        json.number("loadMvar", 0),
        json.number("shuntMw", 0),
        json.number("shuntMvar", 0),
        json.number("minVoltage"),
        json.number("maxVoltage"));
  }

  private static Network.Branch readBranch(JsonInput json) {
    json.allow("id", "from", "to", "r", "x", "b", "ratingMva", "tap", "shiftDegrees", "tapRange");
    List<Double> taps = json.numbers("tapRange");
    if (json.has("tapRange") && taps.size() != 2) {
      throw new BadInputException("tapRange must hold 2 numbers, not " + taps.size());
    }
    String id =
        json.required("id") instanceof Double
            ? Integer.toString(json.integer("id"))
            : json.text("id");
    return new Network.Branch(
        id,
        json.integer("from"),
        json.integer("to"),
        json.number("r"),
        json.number("x"),
        json.number("b", 0),
        json.number("ratingMva", 0),
        json.number("tap", 1),
        json.number("shiftDegrees", 0),
        taps.isEmpty() ? null : new Range(taps.get(0), taps.get(1)));
  }

  private static Network.Compensator readCompensator(JsonInput json) {
    json.allow("id", "bus", "minMvar", "maxMvar");
    return new Network.Compensator(
        json.text("id"), json.integer("bus"), json.number("minMvar"), json.number("maxMvar"));
  }

  private static JsonOutput writeBus(Network.Bus bus) {
    return new JsonOutput()
        .put("id", bus.id())
        .putNonZero("loadMw", bus.loadMw())
        .putNonZero("loadMvar", bus.loadMvar())
        .putNonZero("shuntMw", bus.shuntMw())
        .putNonZero("shuntMvar", bus.shuntMvar())
        .put("minVoltage", bus.minVoltage())
        .put("maxVoltage", bus.maxVoltage());
  }

  private static JsonOutput writeBranch(Network.Branch branch) {
    Range taps = branch.tapRange();
    return new JsonOutput()
        .put("id", branch.id())
        .put("from", branch.from())
        .put("to", branch.to())
        .put("r", branch.r())
        .put("x", branch.x())
        .putNonZero("b", branch.b())
        .putNonZero("ratingMva", branch.ratingMva())
        .putUnless("tap", branch.tap(), 1.0)
        .putNonZero("shiftDegrees", branch.shiftDegrees())
        .put("tapRange", taps == null ? null : List.of(taps.min(), taps.max()));
  }

  private static JsonOutput writeCompensator(Network.Compensator shunt) {
    return new JsonOutput()
        .put("id", shunt.id())
        .put("bus", shunt.bus())
        .put("minMvar", shunt.minMvar())
        .put("maxMvar", shunt.maxMvar());
  }
}
