package dev.rampline.app.study;

import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Schedule;
import dev.rampline.model.ScheduleJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Saves one problem's best schedules, with their case and their drawings. */
final class ScheduleFolder {
  private ScheduleFolder() {}

  /**
   * Every feasible schedule is saved. Those of the lead algorithm and the default solver are drawn.
   *
   * @param schedules by who found them
   */
  static void save(
      Report report, String name, Case system, Map<String, Schedule> schedules, String lead) {
    Report folder = report.within("schedules").within(name);
    folder.json("case", CaseJson.write(system));
    List<Solution> drawn = new ArrayList<>();
    schedules.forEach(
        (foundBy, schedule) -> {
          // What an earlier run left must not pass for this one's.
          folder.deleteJson(foundBy);
          Solution.ifFeasible(system, foundBy, schedule)
              .ifPresent(
                  solution -> {
                    folder.json(foundBy, ScheduleJson.write(schedule));
                    if (foundBy.equals(lead) || foundBy.equals(Chart.DEFAULT_SOLVER)) {
                      drawn.add(solution);
                    }
                  });
        });
    if (!drawn.isEmpty()) {
      RegionCharts.draw(folder, system, drawn);
      VoltageChart.draw(folder, system, drawn);
      drawn.forEach(solution -> DayCharts.draw(folder, system, solution));
    }
  }
}
