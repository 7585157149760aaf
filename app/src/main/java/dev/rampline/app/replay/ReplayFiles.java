package dev.rampline.app.replay;

import dev.rampline.app.print.IntervalBalance;
import dev.rampline.app.print.ReserveBalance;
import dev.rampline.app.print.Switching;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.Outputs;
import dev.rampline.rolling.Feed;
import dev.rampline.schemas.BudgetUse;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The files of {@code replay --out}. */
public final class ReplayFiles {
  /** These come after the units' columns, since programs may read those by position. */
  private static final List<Figure> APPENDED = List.of(Figure.CLEARING_PRICE);

  /** Only some cases have these, so they come last, and only in those cases. */
  private static final List<Attribute<?>> OPTIONAL = List.of(Attribute.RESERVE_MW);

  private final Path folder;

  /** Makes the folder now, so that no replay runs only to find it cannot be saved. */
  public ReplayFiles(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException error) {
      String cause = Files.exists(folder) ? "this is a file" : "the folder cannot be made";
      throw new BadInputException("--out " + folder + ": " + cause);
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("--out " + folder + ": the folder cannot be written to");
    }
  }

  public void write(ReplayResult result) {
    try {
      Files.writeString(
          folder.resolve("executed.json"), ScheduleJson.write(result.executedSchedule()));
      Files.writeString(
          folder.resolve("realized.json"), CaseJson.write(result.simulation().realized()));
      writeCsv(folder.resolve("schedule.csv"), result);
    } catch (IOException error) {
      throw new UncheckedIOException("cannot write to " + folder + ": " + error, error);
    }
  }

  private static void writeCsv(Path file, ReplayResult result) throws IOException {
    Problem realized = Problem.of(result.simulation().realized());
    List<Generator> switched = Switching.units(realized.system());
    boolean holdsReserve = ReserveBalance.isNeededIn(realized.system());
    Map<Integer, String> causes = new HashMap<>();
    for (Imbalance each : result.imbalances()) {
      Shortfall lack = each.shortfall();
      causes.merge(lack.interval() - 1, lack.what() + ": " + each.labels(), (a, b) -> a + "; " + b);
    }
    try (CSVPrinter csv = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      for (int t = 0; t < result.binding().size(); t++) {
        Map<String, Object> cells = cells(result.binding().get(t), realized.system().units());
        IntervalBalance balance = IntervalBalance.of(realized, result.executed().intervals(), t);
        cells.put("lossMw", balance.lossMw());
        cells.put("curtailedMw", balance.curtailedMw());
        cells.put("cause", causes.getOrDefault(t, ""));
        putCommitment(switched, balance, cells);
        if (holdsReserve) {
          putReserve(realized.system(), balance, cells);
        }
        putPrices(realized, t, cells);
        putBudgets(result, t, cells);
        if (t == 0) {
          csv.printRecord(cells.keySet());
        }
        csv.printRecord(cells.values());
      }
    }
  }

  /** A unit's id never starts a cell, so a spreadsheet cannot take it for a formula. */
  private static Map<String, Object> cells(Schedule schedule, List<Unit> units) {
    ScheduleInterval interval = schedule.getIntervals().get(0);
    Outputs outputs = Schedules.toModel(interval).outputs();
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("start", interval.getStart());
    cells.put("loadMw", interval.getLoadMw());
    putFigures(Input.LOAD, outputs, cells);
    if (interval.getHeatDemandMwth() != null) {
      cells.put("heatDemandMwth", interval.getHeatDemandMwth());
      putFigures(Input.HEAT_DEMAND, outputs, cells);
    }
    cells.put("cost", interval.getCost());
    cells.put("emission", interval.getEmission());
    cells.put("solveMillis", schedule.getSolveMillis());
    for (Attribute<Double> decision : Attribute.numbersInRole(Attribute.Role.DECISION)) {
      for (Unit unit : units) {
        if (!OPTIONAL.contains(decision) && UnitKinds.of(unit).attributes().contains(decision)) {
          cells.put(
              decision.field() + "." + unit.id(),
              outputs.get(decision).getOrDefault(unit.id(), 0.0));
        }
      }
    }
    for (Attribute<Double> level : Attribute.numbersInRole(Attribute.Role.LEVEL)) {
      for (Unit unit : units) {
        Double value = outputs.get(level).get(unit.id());
        if (value != null) {
          cells.put(level.field() + "." + unit.id(), value);
        }
      }
    }
    APPENDED.forEach(
        figure -> cells.put(figure.field(), Objects.toString(outputs.get(figure), "")));
    return cells;
  }

  private static void putCommitment(
      List<Generator> units, IntervalBalance balance, Map<String, Object> cells) {
    if (units.isEmpty()) {
      return;
    }
    cells.put("unitsOn", balance.switching().on());
    cells.put("starts", balance.switching().starts());
    cells.put("stops", balance.switching().stops());
    for (Generator unit : units) {
      cells.put(
          Attribute.ON.field() + "." + unit.id(),
          Switching.isOff(unit.id(), balance.decided()) ? 0 : 1);
    }
  }

  private static void putReserve(Case system, IntervalBalance balance, Map<String, Object> cells) {
    cells.put("reserveHeldMw", balance.reserve().heldMw());
    cells.put("reserveNeedMw", balance.reserve().needMw());
    putFigures(Input.RESERVE, balance.decided().outputs(), cells);
    for (Unit unit : system.powerUnits()) {
      if (UnitKinds.of(unit).maxReserveMw(unit) > 0) {
        cells.put(
            Attribute.RESERVE_MW.field() + "." + unit.id(),
            balance.decided().reserveMw().getOrDefault(unit.id(), 0.0));
      }
    }
  }

  private static void putPrices(Problem realized, int t, Map<String, Object> cells) {
    for (Feed feed : Feed.allOf(realized.system())) {
      Input input = feed.quantity().input();
      List<Double> values = feed.valuesIn(realized.series());
      if (input.isPrice() && !values.isEmpty()) {
        cells.put(input.field() + "." + feed.source(), values.get(t));
      }
    }
  }

  private static void putBudgets(ReplayResult result, int t, Map<String, Object> cells) {
    for (BudgetAccount account : result.executed().budgets()) {
      String id = account.budget().id();
      BudgetUse planned = result.binding().get(t).getBudgets().get(id);
      cells.put("budgetUsed." + id, account.progress().get(t).used());
      cells.put(
          "budgetPrice." + id, planned == null ? "" : Objects.toString(planned.getPrice(), ""));
    }
  }

  private static void putFigures(Input demand, Outputs outputs, Map<String, Object> cells) {
    for (Figure.Role role : List.of(Figure.Role.IMBALANCE, Figure.Role.PRICE)) {
      for (Figure figure : Figure.inRole(role)) {
        if (figure.demand() == demand && !APPENDED.contains(figure)) {
          cells.put(figure.field(), Objects.toString(outputs.get(figure), ""));
        }
      }
    }
  }
}
