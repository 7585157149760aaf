package dev.rampline.app.replay;

import dev.rampline.model.BadInputException;
import dev.rampline.model.CaseJson;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.Unit;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The files of {@code replay --out}. */
public final class ReplayFiles {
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
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("start", interval.getStart());
    cells.put("loadMw", interval.getLoadMw());
    cells.put("unservedMw", interval.getUnservedMw());
    cells.put("surplusMw", interval.getSurplusMw());
    cells.put("price", interval.getPrice());
    if (interval.getHeatDemandMwth() != null) {
      cells.put("heatDemandMwth", interval.getHeatDemandMwth());
      cells.put("unservedMwth", interval.getUnservedMwth());
      cells.put("surplusMwth", interval.getSurplusMwth());
      cells.put("heatPrice", interval.getHeatPrice());
    }
    cells.put("cost", interval.getCost());
    cells.put("emission", interval.getEmission());
    cells.put("solveMillis", schedule.getSolveMillis());
    Map<String, Double> spill = new HashMap<>(interval.getSpill());
    interval.getDischarge().keySet().forEach(plant -> spill.putIfAbsent(plant, 0.0));
    BiConsumer<String, Map<String, Double>> byUnit =
        (field, values) ->
            units.stream()
                .map(Unit::id)
                .filter(values::containsKey)
                .forEach(id -> cells.put(field + "." + id, values.get(id)));
    byUnit.accept("powerMw", interval.getPowerMw());
    byUnit.accept("heatMwth", interval.getHeatMwth());
    byUnit.accept("discharge", interval.getDischarge());
    byUnit.accept("spill", spill);
    byUnit.accept("volume", interval.getVolume());
    byUnit.accept("storedMwh", interval.getStoredMwh());
    return cells;
  }
}
