package dev.rampline.rolling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Generator;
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
 * the case's series, the unit's distribution, an earlier day's price, the nearest forecast, a
 * neutral value.
 */
final class WindowSeries {
  private final Case system;
  private final Timeline timeline;
  private final WindowUnits units;
  private final Outlook outlook;
  private final Window window;
  private final int[] positions;

  WindowSeries(Case system, Timeline timeline, PlantState state, Outlook outlook, Window window) {
    this.system = system;
    this.timeline = timeline;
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
    if (!input.isResource() && !input.isPrice()) {
      return points;
    }
    Unit unit = system.fleet().get(requireNonNull(feed.source()));
    boolean lacking = points.isEmpty() && UnitKinds.of(unit).reasonToNeed(unit, input) != null;
    if (lacking || (input.isResource() && units.isOutThroughout(unit))) {
      return Collections.nCopies(window.length(), Point.ZERO);
    }
    return takesNoNegative(unit, input)
        ? points.stream().map(point -> point.value() < 0 ? Point.ZERO : point).toList()
        : points;
  }

  /** One for each price that counts as 0 for want of a value that can be used. */
  List<String> priceWarnings() {
    List<String> warnings = new ArrayList<>();
    for (Feed feed : Feed.allOf(system)) {
      if (feed.quantity().input().isPrice() && !known(feed).equals(points(feed))) {
        warnings.add(
            known(feed).isEmpty()
                ? "no " + feed + " has arrived, and the case has none, so it counts as 0"
                : feed + " counts as 0 where it is negative, since the unit has a valvePoint");
      }
    }
    return warnings;
  }

  /** A case refuses such a price, and one feed must not fail every round. */
  private static boolean takesNoNegative(Unit unit, Input input) {
    return input == Input.FUEL_PRICE
        && unit instanceof Generator generator
        && generator.valvePoint() != null;
  }

  private List<Point> known(Feed feed) {
    Curve curve = outlook.curve(feed, window.start(), window.startOf(window.length()));
    Series series = system.series();
    List<Double> usual = series == null ? List.of() : feed.valuesIn(series);
    List<Double> usualSd = series == null ? List.of() : feed.sdIn(series);
    Distribution distribution = feed.distributionIn(system);
    Moments moments = distribution == null ? null : Moments.of(distribution);
    Point typical = moments == null ? null : new Point(moments.mean(), moments.sd());
    if (curve.pieces().isEmpty() && usual.isEmpty()) {
      return List.of();
    }
    List<Point> points = new ArrayList<>(window.length());
    boolean anyKnown = false;
    for (int t = 0; t < window.length(); t++) {
      Point point = curve.mean(window.startOf(t), window.startOf(t + 1));
      if (point == null && !usual.isEmpty()) {
        point =
            new Point(usual.get(positions[t]), usualSd.isEmpty() ? 0 : usualSd.get(positions[t]));
      }
      if (point == null && feed.quantity().repeatsDaily()) {
        point = curve.onEarlierDay(window.startOf(t), timeline);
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
