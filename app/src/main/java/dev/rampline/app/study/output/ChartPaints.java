package dev.rampline.app.study.output;

import dev.rampline.app.study.output.Chart.Series;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.heuristics.Heuristic;
import dev.rampline.solvers.Solvers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses the paints of one chart. An algorithm has the same paint in every chart, the default
 * solver is black, and a figure to compare with is grey. Other subjects take the paints left over.
 */
final class ChartPaints {
  /** A colour, and a marker for readers who cannot tell two colours apart. */
  record Paint(String colour, Marker marker) {}

  /** Okabe and Ito's six, which colour-blind readers tell apart, and ten more. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#999933",
          "#882255", "#e6002e", "#7a4a1e", "#8f3fe0", "#6cc417", "#00565c", "#f032e6", "#2431ff");

  private static final Paint BLACK = new Paint("#111111", Marker.CIRCLE);
  private static final Paint GREY = new Paint("#707070", Marker.CIRCLE);

  private static final Set<Style> REFERENCES = Set.of(Style.DASHED, Style.RINGS, Style.REGION);

  private final Map<String, Paint> bySubject = new HashMap<>();

  ChartPaints(List<Series> all) {
    List<String> algorithms = Heuristic.names();
    List<Integer> free = new ArrayList<>();
    IntStream.range(0, algorithms.size() + all.size()).forEach(free::add);
    for (Series series : all) {
      Integer place = algorithms.indexOf(series.subject());
      if (free.remove(place)) {
        bySubject.put(series.subject(), paint(place));
      }
    }
    bySubject.put(Chart.DEFAULT_SOLVER, BLACK);
    bySubject.put(Solvers.DEFAULT, BLACK);
    for (Series series : all) {
      boolean isReference = REFERENCES.contains(series.style());
      bySubject.computeIfAbsent(
          series.subject(), subject -> isReference ? GREY : paint(free.remove(0)));
    }
  }

  Paint of(Series series) {
    return bySubject.getOrDefault(series.subject(), GREY);
  }

  private static Paint paint(int place) {
    Marker[] markers = Marker.values();
    return new Paint(COLOURS.get(place % COLOURS.size()), markers[place % markers.length]);
  }
}
