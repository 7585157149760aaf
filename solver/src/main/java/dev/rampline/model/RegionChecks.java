package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import java.util.List;

/** The rules for a CHP unit's polygon. A flat one is allowed: it is a back-pressure unit. */
final class RegionChecks {
  private static final int MAX_CORNERS = 100;

  private RegionChecks() {}

  static void require(List<Chp.Point> corners) {
    int count = corners.size();
    if (count < 2) {
      throw new BadInputException(
          "region needs the corners of a polygon, or the two ends of a line");
    }
    Checks.count("region", count, MAX_CORNERS);
    requireNoReturn(corners);
    for (int i = 0; i < count; i++) {
      for (int j = i + 2; j < count; j++) {
        Chp.Point a = corners.get(i);
        Chp.Point b = corners.get(i + 1);
        Chp.Point c = corners.get(j);
        Chp.Point d = corners.get((j + 1) % count);
        if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
          throw new BadInputException(
              "region crosses itself between the edges from region["
                  + i
                  + "] and from region["
                  + j
                  + "]; list the corners in order round the polygon");
        }
      }
    }
  }

  /** A corner may be repeated at once, or to close the polygon, but not come back to. */
  private static void requireNoReturn(List<Chp.Point> corners) {
    for (int i = 1; i < corners.size(); i++) {
      Chp.Point corner = corners.get(i);
      int first = corners.indexOf(corner);
      boolean closes = first == 0 && i == corners.size() - 1;
      if (first < i && !corner.equals(corners.get(i - 1)) && !closes) {
        throw new BadInputException(
            "region touches itself: region[" + i + "] repeats region[" + first + "]");
      }
    }
  }

  /** Which side of the line from a to b the point lies on: 1, −1, or 0 within rounding. */
  private static double side(Chp.Point a, Chp.Point b, Chp.Point point) {
    double left = (b.mw() - a.mw()) * (point.mwth() - a.mwth());
    double right = (b.mwth() - a.mwth()) * (point.mw() - a.mw());
    return Math.abs(left - right) <= 1e-12 * Math.abs(left) ? 0 : Math.signum(left - right);
  }
}
