package dev.rampline.app.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Interval;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** Draws each CHP region of a case, with the operating points of the units that have it. */
final class RegionCharts {
  private RegionCharts() {}

  static void draw(Report report, Case system, List<Solution> solutions) {
    int number = 1;
    for (List<Chp> alike :
        system.chp().stream()
            .collect(groupingBy(Chp::region, LinkedHashMap::new, toList()))
            .values()) {
      report.chart("chp region " + number++, chart(system, alike, solutions));
    }
  }

  private static Chart chart(Case system, List<Chp> alike, List<Solution> solutions) {
    List<String> ids = alike.stream().map(Chp::id).toList();
    Chart chart =
        Chart.linear(
            "Operating region of " + String.join(", ", ids) + " in " + system.name(),
            "heat, MWth",
            "power, MW");
    chart.add(
        "allowed",
        Style.REGION,
        alike.get(0).region().stream()
            .map(corner -> new Point(corner.mwth(), corner.mw()))
            .toList());
    for (Solution solution : solutions) {
      // A dot still shows inside a ring, where the two solvers agree.
      Style style = solution.foundBy().equals(Chart.DEFAULT_SOLVER) ? Style.RINGS : Style.DOTS;
      chart.add(solution.foundBy(), style, operatingPoints(ids, solution));
    }
    return chart;
  }

  private static List<Point> operatingPoints(List<String> ids, Solution solution) {
    List<Point> points = new ArrayList<>();
    for (Interval interval : solution.schedule().intervals()) {
      for (String id : ids) {
        if (interval.on().getOrDefault(id, true)) {
          points.add(
              new Point(
                  interval.heatMwth().getOrDefault(id, 0.0),
                  interval.powerMw().getOrDefault(id, 0.0)));
        }
      }
    }
    return points;
  }
}
