package dev.rampline.app.replay;

import dev.rampline.model.BadInputException;
import dev.rampline.model.CaseJson;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.Outputs;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Schedules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
      writeCsv(
          folder.resolve("schedule.csv"), result.simulation().system().units(), result.binding());
    } catch (IOException error) {
      throw new UncheckedIOException("cannot write to " + folder + ": " + error, error);
    }
  }

  private static void writeCsv(Path file, List<Unit> units, List<Schedule> binding)
      throws IOException {
    try (CSVPrinter csv = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      csv.printRecord(cells(binding.get(0), units).keySet());
      for (Schedule schedule : binding) {
        csv.printRecord(cells(schedule, units).values());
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
        if (UnitKinds.of(unit).attributes().contains(decision)) {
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
