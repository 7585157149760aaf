package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Generator;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Unit;
import dev.rampline.rolling.Curve.Point;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The input data for a window. Each point comes from the first of these that has it: a forecast,
 * the case's series, the unit's distribution, the nearest forecast, a neutral value.
 */
final class WindowSeries {
  private final Case system;
  private final Timeline timeline;
  private final PlantState state;
  private final Outlook outlook;
  private final Window window;
  private final int[] positions;

  WindowSeries(Case system, Timeline timeline, PlantState state, Outlook outlook, Window window) {
    this.system = system;
    this.timeline = timeline;
    this.state = state;
    this.outlook = outlook;
    this.window = window;
    positions = new int[window.length()];
    Arrays.setAll(positions, t -> timeline.position(startOf(t), state.since()));
  }

  Series build() {
    List<Point> load = points(Feed.LOAD);
    if (load.isEmpty()) {
      throw new BadInputException("no load forecast has arrived, and the case has no series");
    }
    Map<Series.Kind, Map<String, List<Double>>> perUnit = new EnumMap<>(Series.Kind.class);
    for (Quantity quantity : Quantity.values()) {
      for (Unit unit : quantity.units(system)) {
        List<Point> points = points(new Feed(quantity, unit.id()));
        if (!points.isEmpty()) {
          put(perUnit, quantity.valueKind(), unit, values(points));
        }
        if (points.stream().anyMatch(point -> point.sd() > 0)) {
          put(perUnit, quantity.sdKind(), unit, points.stream().map(Point::sd).toList());
        }
      }
    }
    return new Series(
        window.start(), values(load), values(points(Feed.HEAT_DEMAND)), perUnit, availability());
  }

  /** A feed's point in each interval; empty if neither a forecast nor the case has any. */
  List<Point> points(Feed feed) {
    Quantity quantity = feed.quantity();
    if (quantity != Quantity.WIND_SPEED && quantity != Quantity.IRRADIANCE) {
      return known(feed, null);
    }
    Unit unit =
        quantity.units(system).stream()
            .filter(each -> each.id().equals(feed.source()))
            .findFirst()
            .orElseThrow();
    Distribution distribution = quantity.distribution(unit);
    List<Point> points = known(feed, distribution);
    boolean pricedByItsLaw =
        distribution != null && !(unit instanceof Solar plant && !plant.blocks().isEmpty());
    return WindowUnits.isOut(unit, state) || (points.isEmpty() && !pricedByItsLaw)
        ? Collections.nCopies(window.length(), Point.ZERO)
        : points;
  }

  private List<Point> known(Feed feed, @Nullable Distribution distribution) {
    Curve curve = outlook.curve(feed, window.start(), startOf(window.length()));
    Series series = system.series();
    List<Double> usual = series == null ? List.of() : feed.valuesIn(series);
    List<Double> usualSd = series == null ? List.of() : feed.sdIn(series);
    Moments moments = distribution == null ? null : Moments.of(distribution);
    Point typical = moments == null ? null : new Point(moments.mean(), moments.sd());
    List<Point> points = new ArrayList<>(window.length());
    boolean anyKnown = false;
    for (int t = 0; t < window.length(); t++) {
      Point point = curve.mean(startOf(t), startOf(t + 1));
      if (point == null && !usual.isEmpty()) {
        point =
            new Point(usual.get(positions[t]), usualSd.isEmpty() ? 0 : usualSd.get(positions[t]));
      }
      if (point == null && typical == null) {
        point = curve.nearest(startOf(t));
      }
      anyKnown |= point != null;
      points.add(point != null ? point : requireNonNullElse(typical, Point.ZERO));
    }
    return anyKnown ? points : List.of();
  }

  private Map<String, List<Boolean>> availability() {
    Series series = system.series();
    Map<String, List<Boolean>> available = new LinkedHashMap<>();
    for (Unit unit : system.powerUnits()) {
      if (unit instanceof Generator && WindowUnits.isOut(unit, state)) {
        available.put(unit.id(), Collections.nCopies(window.length(), false));
      } else if (series != null && series.available().containsKey(unit.id())) {
        available.put(
            unit.id(),
            IntStream.of(positions).mapToObj(at -> series.isAvailable(unit.id(), at)).toList());
      }
    }
    return available;
  }

  private Instant startOf(int t) {
    return timeline.plus(window.start(), t);
  }

  private static List<Double> values(List<Point> points) {
    return points.stream().map(Point::value).toList();
  }

  private static void put(
      Map<Series.Kind, Map<String, List<Double>>> perUnit,
      Series.@Nullable Kind kind,
      Unit unit,
      List<Double> values) {
    if (kind != null) {
      perUnit.computeIfAbsent(kind, absent -> new LinkedHashMap<>()).put(unit.id(), values);
    }
  }
}
