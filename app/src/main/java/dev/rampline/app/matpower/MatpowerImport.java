package dev.rampline.app.matpower;

import dev.rampline.app.imports.ImportWarnings;
import dev.rampline.app.imports.ImportedCase;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Network;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.model.Weights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A MATPOWER case file as a case of one interval. Branches are named after their rows. Not API. */
public final class MatpowerImport implements ImportedCase {
  private static final int REFERENCE = 3;
  private static final int ISOLATED = 4;

  /** An infinite limit becomes this many times the load, which no unit comes near. */
  private static final double UNLIMITED_LOADS = 10;

  /** Fields that only label things, and so are passed over in silence. */
  private static final Set<String> LABELS =
      Set.of("version", "name", "areas", "bus_name", "gen_name", "gentype", "genfuel");

  private final ImportWarnings warnings = new ImportWarnings();
  private final List<Network.Bus> buses = new ArrayList<>();
  private final List<Integer> referenceBuses = new ArrayList<>();
  private final Set<Integer> isolatedBuses = new HashSet<>();
  private final List<Network.Branch> branches = new ArrayList<>();
  private final Case system;

  /**
   * Converts a file's text.
   *
   * @param splitPiecewise whether a piecewise-linear cost becomes several units, or a cost curve
   * @throws BadInputException for what cannot be read or represented
   */
  public MatpowerImport(String name, String text, boolean splitPiecewise) {
    CaseScript script = new CaseScript(text, warnings);
    for (MatrixRow row : script.table("bus")) {
      int id = row.read("bus", cells -> cells.integer(MatrixColumn.BUS_I));
      row.read("bus " + id, cells -> bus(id, cells)).ifPresent(buses::add);
    }
    List<MatrixRow> branchRows = script.table("branch");
    for (int i = 0; i < branchRows.size(); i++) {
      String id = Integer.toString(i + 1);
      branchRows.get(i).read("branch " + id, row -> branch(id, row)).ifPresent(branches::add);
    }
    for (MatrixRow row : script.optionalTable("dcline")) {
      warnings.add(
          "dropped branches that are out of service",
          row.read("dcline", MatpowerImport::idleDcLine));
    }
    for (String field : script.otherFields()) {
      warnings.addIf(!LABELS.contains(field), "dropped fields", field);
    }

    double loadMw = buses.stream().mapToDouble(Network.Bus::loadMw).sum();
    double unlimited = Math.ceil(UNLIMITED_LOADS * Math.max(loadMw, script.baseMva()));
    List<MatrixRow> costs = script.optionalTable("gencost");
    warnings.addIf(costs.isEmpty(), "made loss the objective, for lack of a table", "gencost");
    Generators generators = new Generators(unlimited, splitPiecewise, warnings);
    generators.read(script.table("gen"), costs, isolatedBuses);

    int slackBus = slackBus(generators);
    system =
        Case.builder(name)
            .description("Imported from a MATPOWER case file.")
            .objective(costs.isEmpty() ? new Weights(0, 0, 1, 0, 0) : Weights.COST)
            .units(generators.units())
            .network(
                new Network(
                    script.baseMva(),
                    slackBus,
                    buses,
                    branches,
                    List.of(),
                    generators.connections()))
            .series(Series.ofLoad(loadMw))
            .build();
  }

  @Override
  public Case system() {
    return system;
  }

  @Override
  public List<String> warnings() {
    return warnings.lines();
  }

  private Optional<Network.Bus> bus(int id, MatrixRow row) {
    int type = row.integer(MatrixColumn.BUS_TYPE);
    if (type < 1 || type > ISOLATED) {
      throw new BadInputException("has type " + type + ", but types are 1 to 4");
    }
    if (type == ISOLATED) {
      isolatedBuses.add(id);
      warnings.add("dropped isolated buses, with their load", "bus " + id);
      return Optional.empty();
    }
    if (type == REFERENCE) {
      referenceBuses.add(id);
    }
    return Optional.of(
        new Network.Bus(
            id,
            row.number(MatrixColumn.PD),
            row.number(MatrixColumn.QD),
            row.number(MatrixColumn.GS),
            row.number(MatrixColumn.BS),
            row.number(MatrixColumn.VMIN),
            row.number(MatrixColumn.VMAX)));
  }

  private Optional<Network.Branch> branch(String id, MatrixRow row) {
    int from = row.integer(MatrixColumn.F_BUS);
    int to = row.integer(MatrixColumn.T_BUS);
    if (row.number(MatrixColumn.BR_STATUS) <= 0
        || isolatedBuses.contains(from)
        || isolatedBuses.contains(to)) {
      warnings.add("dropped branches that are out of service", "branch " + id);
      return Optional.empty();
    }
    warnings.addIf(
        limitsAngle(row.optional(MatrixColumn.ANGMIN))
            || limitsAngle(row.optional(MatrixColumn.ANGMAX)),
        "dropped angle difference limits",
        "branch " + id);
    double rating = row.limit(MatrixColumn.RATE_A);
    double tap = row.number(MatrixColumn.TAP);
    return Optional.of(
        new Network.Branch(
            id,
            from,
            to,
            row.number(MatrixColumn.BR_R),
            row.number(MatrixColumn.BR_X),
            row.number(MatrixColumn.BR_B),
            rating == Double.POSITIVE_INFINITY ? 0 : rating,
            tap == 0 ? 1 : tap,
            row.number(MatrixColumn.SHIFT),
            null));
  }

  private static boolean limitsAngle(double degrees) {
    return degrees != 0 && Math.abs(degrees) < 360;
  }

  /** The name of a DC line that is out of service. */
  private static String idleDcLine(MatrixRow dcLine) {
    String name =
        "the DC line from bus "
            + dcLine.integer(MatrixColumn.F_BUS)
            + " to "
            + dcLine.integer(MatrixColumn.T_BUS);
    if (dcLine.number(MatrixColumn.DC_STATUS) > 0) {
      throw new BadInputException(
          name + " cannot be represented; set its status to 0 to go without it");
    }
    return name;
  }

  /** The slack bus only anchors the angles and takes up rounding, so any with a unit will do. */
  private int slackBus(Generators generators) {
    if (referenceBuses.isEmpty()) {
      throw new BadInputException("there is no slack bus: no bus has type 3");
    }
    Comparator<Thermal> preference =
        Comparator.<Thermal, Boolean>comparing(
                unit -> referenceBuses.contains(generators.busOf(unit)))
            .thenComparingDouble(Thermal::maxMw);
    int slack = generators.busOf(generators.units().stream().max(preference).orElseThrow());
    for (int bus : referenceBuses) {
      warnings.addIf(
          bus != slack, "made bus " + slack + " the slack bus, in place of", "bus " + bus);
    }
    return slack;
  }
}
