package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.figure;
import static dev.rampline.app.study.output.Cell.rough;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.ResultTable;
import dev.rampline.model.Case;
import dev.rampline.model.Schedule;
import dev.rampline.solvers.ParetoFront;
import java.util.List;

/** Shows cost-emission fronts. Not API. */
public final class Fronts {
  private Fronts() {}

  public static ResultTable table(Case system, ParetoFront front) {
    ResultTable table =
        new ResultTable(
            title(system),
            "cost",
            "emission",
            "cost weight",
            "emission weight",
            "satisfaction",
            "remark");
    Schedule compromise = front.compromise();
    for (Schedule point : front.points()) {
      String remark = point.equals(compromise) ? "best compromise" : "";
      table.add(
          figure(point.cost()),
          figure(point.emission()),
          figure(point.weights().cost()),
          figure(point.weights().emission()),
          rough(front.satisfaction(point)),
          text(point.shortfalls().isEmpty() ? remark : "infeasible"));
    }
    return table;
  }

  /** The front, with a ring round its best compromise. */
  public static Chart chart(Case system, String solver, ParetoFront front) {
    return chart(system, "money", solver, front);
  }

  static Chart chart(Case system, String currency, String solver, ParetoFront front) {
    Chart chart = blank(title(system), system, currency);
    add(chart, solver, front);
    return chart;
  }

  static Chart blank(String title, Case system, String currency) {
    return Chart.linear(title, AxisLabels.cost(system, currency), AxisLabels.emission(system));
  }

  /** A schedule with a shortfall is cheap only by what it leaves out, so it is not drawn. */
  static void add(Chart chart, String subject, ParetoFront front) {
    if (front.compromise().shortfalls().isEmpty()) {
      chart.add(subject, Style.LINE_WITH_DOTS, front.points().stream().map(Fronts::point).toList());
      chart.add("its best compromise", subject, Style.RINGS, List.of(point(front.compromise())));
    }
  }

  private static Point point(Schedule schedule) {
    return new Point(schedule.cost(), schedule.emission());
  }

  private static String title(Case system) {
    return "Cost against emission: " + system.name();
  }
}
