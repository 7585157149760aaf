package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.figure;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.internal.Words;
import dev.rampline.solvers.ParetoFront;
import dev.rampline.solvers.Solvers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Sets published best compromises beside those of our fronts, which take one seed each. */
final class Compromises {
  private record Traced(Claim claim, ParetoFront byAlgorithm, ParetoFront byDefault) {}

  private Compromises() {}

  static void report(Report report, TrialRunner runner, List<Claim> claims, Entrant entrant) {
    List<Traced> fronts =
        runner.each(
            "fronts",
            claims,
            claim ->
                new Traced(
                    claim,
                    trace(runner.heuristic(entrant, claim), claim, runner),
                    trace(Solvers.named(Solvers.DEFAULT), claim, runner)));
    ResultTable table =
        new ResultTable(
            "Best compromises, by the fuzzy-min rule",
            "paper",
            "case",
            "found by",
            "cost",
            "emission",
            "verdict");
    for (Traced traced : fronts) {
      Claim claim = traced.claim();
      Case system = claim.toCase();
      Point published =
          new Point(
              Objects.requireNonNull(claim.figures().get("cost")),
              Objects.requireNonNull(claim.figures().get("emission")));
      addRow(table, claim, "published", published, claim.verdict().words);
      addRow(table, claim, entrant.name(), traced.byAlgorithm().compromise());
      addRow(table, claim, Chart.DEFAULT_SOLVER, traced.byDefault().compromise());
      Chart chart =
          Fronts.chart(system, AxisLabels.DOLLARS, Chart.DEFAULT_SOLVER, traced.byDefault());
      Fronts.add(chart, entrant.name(), traced.byAlgorithm());
      chart.add("published compromise", Chart.Style.RINGS, List.of(published));
      report.chart("front " + system.name(), chart);
      Map<String, Schedule> schedules = new LinkedHashMap<>();
      schedules.put(entrant.name(), traced.byAlgorithm().compromise());
      schedules.put(Chart.DEFAULT_SOLVER, traced.byDefault().compromise());
      ScheduleFolder.save(report, "compromise " + system.name(), system, schedules, entrant.name());
    }
    overlay(report, fronts, entrant.name(), Traced::byAlgorithm);
    overlay(report, fronts, Chart.DEFAULT_SOLVER, Traced::byDefault);
    report.table("compromises", table);
    Results.notes(report, claims);
  }

  /** Fronts share a chart if their cases are as long, so that their totals compare. */
  private static void overlay(
      Report report, List<Traced> fronts, String solver, Function<Traced, ParetoFront> front) {
    Map<String, Chart> byLength = new LinkedHashMap<>();
    for (Traced traced : fronts) {
      Case system = traced.claim().toCase();
      Chart chart =
          byLength.computeIfAbsent(
              Words.number(AxisLabels.hours(system)) + " h",
              length ->
                  Fronts.blank(
                      "Fronts over " + length + ", by " + solver, system, AxisLabels.DOLLARS));
      Fronts.add(chart, system.name(), front.apply(traced));
    }
    byLength.forEach((length, chart) -> report.chart("fronts " + length + " " + solver, chart));
  }

  private static ParetoFront trace(Solver solver, Claim claim, TrialRunner runner) {
    return ParetoFront.trace(
        solver,
        Problem.of(claim.toCase()),
        SolveOptions.DEFAULT.withSeed(runner.firstSeed()),
        ParetoFront.DEFAULT_SOLVES);
  }

  private static void addRow(ResultTable table, Claim claim, String source, Schedule schedule) {
    Point totals = new Point(schedule.cost(), schedule.emission());
    addRow(table, claim, source, totals, schedule.shortfalls().isEmpty() ? "" : "infeasible");
  }

  private static void addRow(
      ResultTable table, Claim claim, String source, Point totals, String verdict) {
    table.add(
        text(claim.label()),
        text(Objects.requireNonNull(claim.system())),
        text(source),
        figure(totals.x()),
        figure(totals.y()),
        text(verdict));
  }
}
