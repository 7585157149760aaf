package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import java.util.List;

/**
 * Money per hour by MW, as straight lines between points. It need not be convex.
 *
 * @param points by rising power
 */
public record CostCurve(List<Point> points) {
  private static final int MAX_POINTS = 1000;

  public CostCurve {
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new BadInputException(
          "costCurve has no points; list [mw, costPerHour] from minMw to maxMw");
    }
    Checks.count("costCurve", points.size(), MAX_POINTS);
    for (int i = 1; i < points.size(); i++) {
      double beforeMw = points.get(i - 1).mw();
      if (points.get(i).mw() <= beforeMw) {
        throw Checks.fault(
            "costCurve[" + i + "]: its power",
            points.get(i).mw(),
            "must be above that of the point before (" + Words.number(beforeMw) + ")");
      }
    }
  }

  /** An output and what it costs. */
  public record Point(double mw, double costPerHour) {
    public Point {
      Checks.finite("costCurve: power", mw);
      Checks.finite("costCurve: cost", costPerHour);
    }
  }

  /** Money per hour. Beyond either end it is that end's. */
  public double at(double mw) {
    int low = 0;
    int high = points.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (points.get(middle).mw() <= mw) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Point from = points.get(low);
    Point to = points.get(high);
    if (mw <= from.mw() || mw >= to.mw()) {
      return mw <= from.mw() ? from.costPerHour() : to.costPerHour();
    }
    double share = (mw - from.mw()) / (to.mw() - from.mw());
    return from.costPerHour() + share * (to.costPerHour() - from.costPerHour());
  }
}
