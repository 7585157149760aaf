package dev.rampline.app.command.replay;

import dev.rampline.app.print.ShortfallAmount;
import dev.rampline.app.print.TextTable;
import dev.rampline.app.replay.Imbalance;
import dev.rampline.app.replay.ReplayResult;
import dev.rampline.app.replay.Span;
import dev.rampline.model.Shortfall;
import dev.rampline.model.internal.PowerScale;
import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a replay fell short of, with the cause of each imbalance. */
final class ReplayShortfalls {
  private static final int SHOWN = 10;

  private ReplayShortfalls() {}

  /** Prints nothing if there were none. */
  static void print(ReplayResult result, PrintWriter out) {
    List<Imbalance> all = result.shortfalls();
    if (all.isEmpty()) {
      return;
    }
    Span span = result.simulation().span();
    PowerScale scale = PowerScale.of(result.simulation().peakDemandMw());
    TextTable table = new TextTable(Set.of(0, 1, 3, 4));
    table.add("start", "shortfall", "amount", "", result.imbalances().isEmpty() ? "" : "cause");
    for (Imbalance each : all.subList(0, Math.min(SHOWN, all.size()))) {
      Shortfall lack = each.shortfall();
      List<String> cells = new ArrayList<>();
      cells.add(LocalDateTime.ofInstant(span.startOf(lack.interval() - 1), span.zone()).toString());
      cells.add((lack.unit() == null ? "" : lack.unit() + ": ") + lack.what());
      cells.addAll(ShortfallAmount.cells(lack, result.simulation().system(), scale));
      List<Imbalance.Cause> causes = each.causes();
      cells.add(causes.isEmpty() ? "" : causes.get(0).text());
      table.add(cells);
      causes.stream().skip(1).forEach(cause -> table.add("", "", "", "", cause.text()));
    }
    table.print(out);
    if (all.size() > SHOWN) {
      out.println("and " + (all.size() - SHOWN) + " more; --out saves them all");
    }
    out.println();
  }
}
