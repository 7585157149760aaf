package dev.rampline.app.study;

import dev.rampline.app.study.output.Report;
import dev.rampline.heuristics.search.ChaoticMap;
import java.util.Arrays;
import java.util.List;

/** What each paper's study runs. Where we lack a paper's rivals, the grey wolves stand in. */
final class PaperStudies {
  private PaperStudies() {}

  static void heatAndPower(Paper paper, TrialRunner runner, Report report) {
    compareCases(paper, runner, report, Entrant.all("woa", "gwo"));
  }

  static void hydroThermal(Paper paper, TrialRunner runner, Report report) {
    List<Comparison> cases = compareCases(paper, runner, report, Entrant.all("owoa", "woa", "gwo"));
    RenewableEffects.report(report, cases, List.of(List.of("hts", "htwss")));
  }

  static void economicEmission(Paper paper, TrialRunner runner, Report report) {
    List<Comparison> cases =
        compareCases(paper, runner, report, Entrant.all("chaotic-jaya", "jaya"));
    RenewableEffects.report(
        report,
        cases,
        List.of(
            List.of("eed10-lossless", "eed10-wind", "eed10-wind-solar"),
            List.of("deed10", "deed10-wind", "deed10-wind-solar")));
    List<Entrant> maps =
        Arrays.stream(ChaoticMap.values())
            .map(map -> Entrant.named("chaotic-jaya:" + map.id()))
            .toList();
    compare(paper, runner, report, "maps", "The ten chaotic maps", maps);
    compare(paper, runner, report, "populations", "Population size", Entrant.all("jaya"));
    Compromises.report(report, runner, paper.group("compromises"), Entrant.named("chaotic-jaya"));
  }

  static void thirtyBuses(Paper paper, TrialRunner runner, Report report) {
    Entrant swarm = Entrant.named("cso");
    // Every wolf moves in each iteration, but only half of the swarm.
    Entrant equallyBusyWolves =
        Entrant.named("gwo")
            .withBudget(swarm.heuristic().population(), swarm.heuristic().iterations() / 2);
    compareCases(paper, runner, report, List.of(swarm, equallyBusyWolves));
    PriceSweeps.plot(
        report,
        compare(paper, runner, report, "prices", "Reserve and penalty prices", List.of(swarm)));
    RenewableMixes.report(report, runner, paper.group("cases").get(0).toCase(), swarm);
    Rivals.report(paper, runner, report);
  }

  static void fiftySevenBuses(Paper paper, TrialRunner runner, Report report) {
    List<Comparison> cases =
        compareCases(paper, runner, report, Entrant.all("codtbo", "odtbo", "dtbo"));
    RenewableEffects.report(
        report,
        cases,
        List.of(List.of("ieee57-chp", "ieee57-chp-wind-solar", "ieee57-chp-wind-solar-ev")));
  }

  private static List<Comparison> compareCases(
      Paper paper, TrialRunner runner, Report report, List<Entrant> entrants) {
    List<Comparison> cases = compare(paper, runner, report, "cases", "The paper's cases", entrants);
    Significance.report(report, cases);
    return cases;
  }

  private static List<Comparison> compare(
      Paper paper,
      TrialRunner runner,
      Report report,
      String group,
      String title,
      List<Entrant> entrants) {
    List<Comparison> comparisons = runner.compare(group, paper.group(group), entrants);
    Results.report(report, group, title, comparisons);
    return comparisons;
  }
}
