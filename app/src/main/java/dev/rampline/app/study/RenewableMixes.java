package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.figure;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.CaseVariants.Mix;
import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import dev.rampline.model.Case;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Thermal and solar against thermal and wind against all three: Table 5 of Mohapatra (2022). */
final class RenewableMixes {
  /** A renewable share, and the published savings of having both, in money per hour. */
  private record Share(int percent, double savingOverSolar, double savingOverWind) {}

  private static final List<Share> SHARES =
      List.of(
          new Share(10, 19.3846, 1.5389),
          new Share(25, 21.2627, 11.777),
          new Share(35, 18.8079, 15.2453));

  /** With the paper's 140 MW at the slack bus, a 10% share could not meet the load. */
  private static final double SLACK_MAX_MW = 200;

  private static final String ASSUMPTION =
      "- Assumed, since the paper defines neither its mixes nor its shares: the three renewable"
          + " sites are all solar, all wind or as in the case; their ratings keep their proportions"
          + " and add up to the share of the load; the slack unit may give 200 MW. The published"
          + " savings are therefore not comparable.";

  private RenewableMixes() {}

  static void report(Report report, TrialRunner runner, Case system, Entrant entrant) {
    Case enlarged = CaseVariants.withFirstThermalMax(system, SLACK_MAX_MW);
    Map<Mix, List<Comparison>> results = new EnumMap<>(Mix.class);
    for (Mix mix : Mix.values()) {
      List<Claim> claims =
          SHARES.stream()
              .map(share -> Claim.none(mix.words + ", " + share.percent() + "%"))
              .toList();
      results.put(
          mix,
          runner.compare(
              mix.words,
              claims,
              claim ->
                  CaseVariants.withMix(
                      enlarged, mix, SHARES.get(claims.indexOf(claim)).percent() / 100.0),
              List.of(entrant)));
    }
    Results.report(
        report,
        "mixes",
        "Thermal units with sun, with wind and with both",
        results.values().stream().flatMap(List::stream).toList());
    report.text(ASSUMPTION);
    report.table("savings", savings(results, entrant));
    report.chart("mixes", chart(results));
  }

  private static ResultTable savings(Map<Mix, List<Comparison>> results, Entrant entrant) {
    ResultTable table =
        new ResultTable(
            "What having both saves, $/h",
            "share",
            "against",
            "published",
            "best of " + entrant.name(),
            "default solver");
    for (int i = 0; i < SHARES.size(); i++) {
      Share share = SHARES.get(i);
      Comparison both = Objects.requireNonNull(results.get(Mix.BOTH)).get(i);
      for (Mix mix : List.of(Mix.SOLAR, Mix.WIND)) {
        Comparison one = Objects.requireNonNull(results.get(mix)).get(i);
        table.add(
            text(share.percent() + "%"),
            text(mix.words),
            figure(mix == Mix.SOLAR ? share.savingOverSolar() : share.savingOverWind()),
            figure(one.lead().objectives().getMin() - both.lead().objectives().getMin()),
            figure(one.referenceObjective() - both.referenceObjective()));
      }
    }
    return table;
  }

  private static Chart chart(Map<Mix, List<Comparison>> results) {
    Chart chart =
        Chart.linear(
            "Cost of each mix (assumed data), by the default solver",
            "renewable rating, % of the load",
            "cost, $/h");
    results.forEach(
        (mix, byShare) ->
            chart.add(
                mix.words,
                Style.LINE_WITH_DOTS,
                IntStream.range(0, SHARES.size())
                    .mapToObj(
                        i ->
                            new Point(SHARES.get(i).percent(), byShare.get(i).referenceObjective()))
                    .toList()));
    return chart;
  }
}
