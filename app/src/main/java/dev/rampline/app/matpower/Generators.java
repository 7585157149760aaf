package dev.rampline.app.matpower;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Network.Connection;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Thermal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables gen and gencost as thermal units, named G1, G2 and so on after their rows. */
final class Generators {
  private final List<Thermal> units = new ArrayList<>();
  private final Map<String, Connection> connections = new LinkedHashMap<>();
  private final double unlimited;
  private final boolean splitPiecewise;
  private final Warnings warnings;

  /**
   * Starts with no units.
   *
   * @param unlimited the MW or MVAr that stand for an infinite limit
   */
  Generators(double unlimited, boolean splitPiecewise, Warnings warnings) {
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

  void read(List<Row> generators, List<Row> costs, Set<Integer> isolatedBuses) {
    int count = generators.size();
    if (!costs.isEmpty() && costs.size() != count && costs.size() != 2 * count) {
      throw costs.get(0).fault("gencost has " + costs.size() + " rows, but gen has " + count);
    }
    for (int i = 0; i < count; i++) {
      Row row = generators.get(i);
      String id = "G" + (i + 1);
      if (row.number(Column.GEN_STATUS) <= 0
          || isolatedBuses.contains(row.integer(Column.GEN_BUS))) {
        warnings.add("dropped generators that are out of service", id);
        continue;
      }
      double minMw = finite(row, Column.PMIN, id);
      double maxMw = finite(row, Column.PMAX, id);
      if (costs.isEmpty()) {
        add(id, row, List.of(new CostCurve.Piece(minMw, maxMw, new Quadratic(0, 0, 0))));
      } else {
        add(id, row, pieces(id, costs.get(i), minMw, maxMw));
        warnings.addIf(
            isSet(costs.get(i), Column.STARTUP, Column.SHUTDOWN),
            "dropped start-up and shut-down costs",
            id);
        warnings.addIf(
            costs.size() > count && hasParameters(costs.get(count + i)),
            "dropped reactive power costs",
            id);
      }
      warnOfDroppedLimits(id, row);
    }
    if (units.isEmpty()) {
      throw new BadInputException("no generator is in service");
    }
  }

  private List<CostCurve.Piece> pieces(String id, Row cost, double minMw, double maxMw) {
    List<CostCurve.Piece> pieces = new CostCurve(cost, "generator " + id).pieces(minMw, maxMw);
    if (pieces.size() > 1 && !splitPiecewise) {
      throw cost.fault(
          "generator "
              + id
              + " has a piecewise-linear cost, which a unit cannot have; --split-piecewise makes a"
              + " unit of each segment");
    }
    warnings.addIf(pieces.size() > 1, "split piecewise-linear costs into a unit per segment", id);
    return pieces;
  }

  /** A convex curve fills its pieces in order, so each further piece can be a unit of its own. */
  private void add(String id, Row row, List<CostCurve.Piece> pieces) {
    int bus = row.integer(Column.GEN_BUS);
    add(
        id,
        pieces.get(0),
        new Connection(bus, finite(row, Column.QMIN, id), finite(row, Column.QMAX, id)));
    for (int k = 1; k < pieces.size(); k++) {
      CostCurve.Piece piece = pieces.get(k);
      Quadratic extraCost = new Quadratic(0, piece.cost().linear(), 0);
      add(
          id + "-" + (k + 1),
          new CostCurve.Piece(0, piece.toMw() - piece.fromMw(), extraCost),
          new Connection(bus, 0, 0));
    }
  }

  private void add(String id, CostCurve.Piece piece, Connection connection) {
    units.add(Thermal.of(id, piece.fromMw(), piece.toMw(), piece.cost()));
    connections.put(id, connection);
  }

  private void warnOfDroppedLimits(String id, Row row) {
    warnings.addIf(isSet(row, Column.PC1, Column.PC2), "dropped capability curves", id);
    warnings.addIf(
        isSet(row, Column.RAMP_AGC, Column.RAMP_10, Column.RAMP_30), "dropped ramp rates", id);
    warnings.addIf(
        row.limit(Column.PMIN) < 0
            && row.limit(Column.PMAX) == 0
            && isSet(row, Column.QMIN, Column.QMAX),
        "dropped the fixed power factor of dispatchable loads",
        id);
  }

  private double finite(Row row, Column column, String id) {
    double limit = row.limit(column);
    if (Double.isFinite(limit)) {
      return limit;
    }
    warnings.add("took infinite limits as " + Math.round(unlimited), id + " " + column);
    return Math.copySign(unlimited, limit);
  }

  private static boolean isSet(Row row, Column... columns) {
    return Stream.of(columns).anyMatch(column -> row.optional(column) != 0);
  }

  private static boolean hasParameters(Row cost) {
    return IntStream.rangeClosed(Column.COST.number(), cost.width())
        .anyMatch(column -> cost.cell(column) != 0);
  }
}
