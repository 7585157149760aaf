package dev.rampline.rolling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import dev.rampline.rolling.Curve.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The input data for a window. Each point comes from the first of these that has it: a forecast,
 * the case's series, the unit's distribution, the nearest forecast, a neutral value.
 */
final class WindowSeries {
  private final Case system;
  private final WindowUnits units;
  private final Outlook outlook;
  private final Window window;
  private final int[] positions;

  WindowSeries(Case system, Timeline timeline, PlantState state, Outlook outlook, Window window) {
    this.system = system;
    units = new WindowUnits(system, state, window);
    this.outlook = outlook;
    this.window = window;
    positions = new int[window.length()];
    Arrays.setAll(positions, t -> timeline.position(window.startOf(t), state.since()));
  }

  Problem problem(BudgetCycles budgetCycles) {
    return units.problem(build(), budgetCycles);
  }

  private Series build() {
    SeriesDraft series = new SeriesDraft().start(window.start());
    for (Feed feed : Feed.allOf(system)) {
      List<Point> points = points(feed);
      if (!points.isEmpty()) {
        series.put(
            feed.quantity().input(),
            feed.source(),
            points.stream().map(Point::value).toList(),
            points.stream().map(Point::sd).toList());
      } else if (feed.equals(Feed.LOAD)) {
        throw new BadInputException("no load forecast has arrived, and the case has no series");
      }
    }
    series.repeatFlags(system.series(), positions);
    return series.build();
  }

  /** A feed's point in each interval; empty if neither a forecast nor the case has any. */
  List<Point> points(Feed feed) {
    Input input = feed.quantity().input();
    List<Point> points = known(feed);
    if (!input.isResource()) {
      return points;
    }
    Unit unit = system.fleet().get(requireNonNull(feed.source()));
    boolean lacking = points.isEmpty() && UnitKinds.of(unit).reasonToNeed(unit, input) != null;
    return lacking || units.isOutThroughout(unit)
        ? Collections.nCopies(window.length(), Point.ZERO)
        : points;
  }

  private List<Point> known(Feed feed) {
    Curve curve = outlook.curve(feed, window.start(), window.startOf(window.length()));
    Series series = system.series();
    List<Double> usual = series == null ? List.of() : feed.valuesIn(series);
    List<Double> usualSd = series == null ? List.of() : feed.sdIn(series);
    Distribution distribution = feed.distributionIn(system);
    Moments moments = distribution == null ? null : Moments.of(distribution);
    Point typical = moments == null ? null : new Point(moments.mean(), moments.sd());
    List<Point> points = new ArrayList<>(window.length());
    boolean anyKnown = false;
    for (int t = 0; t < window.length(); t++) {
      Point point = curve.mean(window.startOf(t), window.startOf(t + 1));
      if (point == null && !usual.isEmpty()) {
        point =
            new Point(usual.get(positions[t]), usualSd.isEmpty() ? 0 : usualSd.get(positions[t]));
      }
      if (point == null && typical == null) {
        point = curve.nearest(window.startOf(t));
      }
      anyKnown |= point != null;
      points.add(point != null ? point : requireNonNullElse(typical, Point.ZERO));
    }
    return anyKnown ? points : List.of();
  }
}
