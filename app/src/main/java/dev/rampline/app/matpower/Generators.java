package dev.rampline.app.matpower;

import dev.rampline.app.imports.ImportWarnings;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Network.Connection;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Thermal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables gen and gencost as thermal units, named G1, G2 and so on after their rows. */
final class Generators {
  private final List<Thermal> units = new ArrayList<>();
  private final Map<String, Connection> connections = new LinkedHashMap<>();
  private final double unlimited;
  private final boolean splitPiecewise;
  private final ImportWarnings warnings;

  /**
   * Starts with no units.
   *
   * @param unlimited the MW or MVAr that stand for an infinite limit
   */
  Generators(double unlimited, boolean splitPiecewise, ImportWarnings warnings) {
    this.unlimited = unlimited;
    this.splitPiecewise = splitPiecewise;
    this.warnings = warnings;
  }

  List<Thermal> units() {
    return units;
  }

  Map<String, Connection> connections() {
    return connections;
  }

  void read(List<MatrixRow> generators, List<MatrixRow> costs, Set<Integer> isolatedBuses) {
    int count = generators.size();
    if (!costs.isEmpty() && costs.size() != count && costs.size() != 2 * count) {
      throw new BadInputException("gencost has " + costs.size() + " rows, but gen has " + count);
    }
    for (int i = 0; i < count; i++) {
      String id = "G" + (i + 1);
      String name = "generator " + id;
      if (!generators.get(i).read(name, row -> isInService(row, isolatedBuses))) {
        warnings.add("dropped generators that are out of service", id);
        continue;
      }
      Thermal free = generators.get(i).read(name, row -> connect(id, row));
      if (costs.isEmpty()) {
        units.add(free);
      } else {
        units.addAll(costs.get(i).read(name, row -> priced(free, row)));
        warnings.addIf(
            costs.size() > count && hasParameters(costs.get(count + i)),
            "dropped reactive power costs",
            id);
      }
    }
    if (units.isEmpty()) {
      throw new BadInputException("no generator is in service");
    }
  }

  int busOf(Thermal unit) {
    return Objects.requireNonNull(connections.get(unit.id())).bus();
  }

  private static boolean isInService(MatrixRow row, Set<Integer> isolatedBuses) {
    return row.number(MatrixColumn.GEN_STATUS) > 0
        && !isolatedBuses.contains(row.integer(MatrixColumn.GEN_BUS));
  }

  /** Connects a generator, and returns it with no cost. */
  private Thermal connect(String id, MatrixRow row) {
    int bus = row.integer(MatrixColumn.GEN_BUS);
    connections.put(
        id,
        new Connection(
            bus, finite(row, MatrixColumn.QMIN, id), finite(row, MatrixColumn.QMAX, id)));
    warnOfDroppedLimits(id, row);
    return Thermal.of(
        id,
        finite(row, MatrixColumn.PMIN, id),
        finite(row, MatrixColumn.PMAX, id),
        new Quadratic(0, 0, 0));
  }

  private List<Thermal> priced(Thermal unit, MatrixRow row) {
    GeneratorCost cost = new GeneratorCost(row);
    List<GeneratorCost.Piece> pieces = cost.pieces(unit.minMw(), unit.maxMw());
    boolean bent = pieces.size() > 1;
    warnings.addIf(
        bent && splitPiecewise, "split piecewise-linear costs into a unit per segment", unit.id());
    warnings.addIf(
        isSet(row, MatrixColumn.STARTUP, MatrixColumn.SHUTDOWN),
        "dropped start-up and shut-down costs",
        unit.id());
    return bent && !splitPiecewise
        ? List.of(unit.withCostCurve(cost.curve(unit.minMw(), unit.maxMw())))
        : unitPerPiece(unit, pieces);
  }

  /** A convex curve fills its pieces in order, so each further piece can be a unit of its own. */
  private List<Thermal> unitPerPiece(Thermal unit, List<GeneratorCost.Piece> pieces) {
    String id = unit.id();
    List<Thermal> parts = new ArrayList<>();
    parts.add(Thermal.of(id, unit.minMw(), pieces.get(0).toMw(), pieces.get(0).cost()));
    for (GeneratorCost.Piece piece : pieces.subList(1, pieces.size())) {
      if (piece.cost().linear() < parts.get(parts.size() - 1).cost().linear()) {
        throw new BadInputException(
            "has a piecewise-linear cost that is not convex; import it without --split-piecewise");
      }
      String partId = id + "-" + (parts.size() + 1);
      Quadratic extraCost = new Quadratic(0, piece.cost().linear(), 0);
      parts.add(Thermal.of(partId, 0, piece.toMw() - piece.fromMw(), extraCost));
      connections.put(partId, new Connection(busOf(unit), 0, 0));
    }
    return parts;
  }

  private void warnOfDroppedLimits(String id, MatrixRow row) {
    warnings.addIf(isSet(row, MatrixColumn.PC1, MatrixColumn.PC2), "dropped capability curves", id);
    warnings.addIf(
        isSet(row, MatrixColumn.RAMP_AGC, MatrixColumn.RAMP_10, MatrixColumn.RAMP_30),
        "dropped ramp rates",
        id);
    warnings.addIf(
        row.limit(MatrixColumn.PMIN) < 0
            && row.limit(MatrixColumn.PMAX) == 0
            && isSet(row, MatrixColumn.QMIN, MatrixColumn.QMAX),
        "dropped the fixed power factor of dispatchable loads",
        id);
  }

  private double finite(MatrixRow row, MatrixColumn column, String id) {
    double limit = row.limit(column);
    if (Double.isFinite(limit)) {
      return limit;
    }
    warnings.add("took infinite limits as " + Math.round(unlimited), id + " " + column);
    return Math.copySign(unlimited, limit);
  }

  private static boolean isSet(MatrixRow row, MatrixColumn... columns) {
    return Stream.of(columns).anyMatch(column -> row.optional(column) != 0);
  }

  private static boolean hasParameters(MatrixRow cost) {
    return IntStream.rangeClosed(MatrixColumn.COST.number(), cost.width())
        .anyMatch(column -> cost.cell(column) != 0);
  }
}
