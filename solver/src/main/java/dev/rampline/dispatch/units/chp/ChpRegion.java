package dev.rampline.dispatch.units.chp;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.support.Paraboloid;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.model.Chp;
import dev.rampline.model.Range;
import dev.rampline.model.kinds.SystemSize;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The (P, H) points that a CHP unit may take: a polygon, convex or not, as convex pieces. */
final class ChpRegion {
  /** As a share of the region's size. */
  private static final double INSIDE_TOLERANCE = 3e-9;

  private final double insideMw;
  final Polygon hull;
  final List<Polygon> pieces;

  /** By interval, the parts of the pieces that the unit can reach; none while it is out. */
  private final List<List<Polygon>> reachable = new ArrayList<>();

  /** A point, and the piece it lies in. */
  record Choice(Polygon piece, Polygon.Spot spot) {}

  ChpRegion(Chp unit, OutputLimits limits) {
    hull = Polygon.around(unit.region());
    insideMw = Math.min(INSIDE_TOLERANCE * hull.size(), SystemSize.toleranceAt(hull.size()) / 10);
    pieces = ConvexPieces.of(unit.region());
    for (int t = 0; t < limits.length(); t++) {
      reachable.add(limits.isRunning(t) ? between(limits.low(t), limits.high(t)) : List.of());
    }
  }

  boolean isConvex() {
    return pieces.size() == 1;
  }

  boolean contains(double mw, double mwth) {
    return pieces.stream().anyMatch(piece -> piece.nearest(mw, mwth).value() <= insideMw);
  }

  /** The least of a function over all that an interval allows; 0 at (0, 0) if the unit is out. */
  Polygon.Spot minimum(int t, Paraboloid function) {
    List<Polygon> parts = reachable.get(t);
    Polygon.Spot best = new Polygon.Spot(0, 0, parts.isEmpty() ? 0 : Double.POSITIVE_INFINITY);
    for (Polygon part : parts) {
      Polygon.Spot spot = part.minimum(function);
      best = spot.value() < best.value() ? spot : best;
    }
    return best;
  }

  /** Where a function is least among the points whose power is in a window. */
  Choice choose(Paraboloid function, Range windowMw) {
    return pieces.stream()
        .map(
            piece ->
                new Choice(piece, piece.between(windowMw.min(), windowMw.max()).minimum(function)))
        .min(Comparator.comparingDouble(choice -> choice.spot().value()))
        .orElseThrow();
  }

  /** Looks a hair to each side of the power, so that rounding cannot cross an upright side. */
  double nearestHeat(double mw, double mwth, double hairMw) {
    return between(mw - hairMw, mw + hairMw).stream()
        .map(part -> Math.max(part.rangeOfV().min(), Math.min(part.rangeOfV().max(), mwth)))
        .min(Comparator.comparingDouble(allowed -> Math.abs(allowed - mwth)))
        .orElse(mwth);
  }

  private List<Polygon> between(double lowMw, double highMw) {
    return pieces.stream()
        .map(piece -> piece.between(lowMw, highMw))
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
