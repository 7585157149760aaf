package dev.rampline.app.study;

import static dev.rampline.app.study.output.Cell.change;
import static dev.rampline.app.study.output.Cell.text;

import dev.rampline.app.study.output.Report;
import dev.rampline.app.study.output.ResultTable;
import java.util.List;

/** Reports what wind, sun and vehicles do to each objective of a system that had none. */
final class RenewableEffects {
  private RenewableEffects() {}

  /** Each family names a case without them, and then the cases that add them. */
  static void report(Report report, List<Comparison> comparisons, List<List<String>> families) {
    ResultTable table =
        new ResultTable(
            "The effect of adding wind, sun or vehicles",
            "from",
            "to",
            "objective",
            "published",
            "best of " + comparisons.get(0).lead().algorithm(),
            "default solver");
    for (List<String> family : families) {
      for (Comparison before : ofCases(comparisons, family.subList(0, 1))) {
        for (Comparison after : ofCases(comparisons, family.subList(1, family.size()))) {
          if (after.objective().equals(before.objective())) {
            table.add(
                text(before.system().name()),
                text(after.system().name()),
                text(before.objective()),
                change(before.published(), after.published()),
                change(before.lead().objectives().getMin(), after.lead().objectives().getMin()),
                change(before.referenceObjective(), after.referenceObjective()));
          }
        }
      }
    }
    report.table("additions", table);
  }

  private static List<Comparison> ofCases(List<Comparison> comparisons, List<String> names) {
    return comparisons.stream().filter(each -> names.contains(each.system().name())).toList();
  }
}
