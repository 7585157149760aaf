package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.support.Paraboloid;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.dispatch.units.common.RunningCost;
import dev.rampline.model.Chp;
import dev.rampline.model.Generator;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** A machine's convex cost of power, at any price of heat. */
final class Envelopes {
  /** A CHP unit's envelope is halved this often at most, or until it sags by this share. */
  private static final int MOST_HALVINGS = 3;

  private static final double SAG = 2e-5;
  private static final int MOST_PAIRED_CORNERS = 8;

  /** Points whose mixes stand for all that it can do while on. */
  final List<OperatingPoint> points = new ArrayList<>();

  /** Whether the cost is nowhere below those mixes. */
  final boolean straight;

  private final DoubleFunction<RunningCost.Envelope> byHeatPrice;

  Envelopes(Generator unit, RunningCost cost, OutputLimits limits) {
    if (unit instanceof Chp chp) {
      double weight = cost.rates().cost();
      Quadratic fuel =
          cost.fuel().parabolaBelow((chp.minMw() + chp.maxMw()) / 2, chp.minMw(), chp.maxMw());
      Paraboloid total =
          new Paraboloid(
              fuel.constant(),
              fuel.linear(),
              weight * chp.cost().heat(),
              fuel.quadratic(),
              weight * chp.cost().heatSquared(),
              weight * chp.cost().powerHeat());
      Polygon region = Polygon.around(chp.region());
      byHeatPrice = price -> new Tracing(region, total.plusLinear(0, -price)).envelope();
      straight =
          total.uu() == 0 && total.vv() == 0 && total.uv() == 0 && cost.fuel().expScale() == 0;
      addPoints(chp.region(), total);
    } else {
      RunningCost.Envelope envelope = cost.envelope(limits.allowedRanges());
      byHeatPrice = price -> envelope;
      straight = envelope.sag() == 0;
      Polyline costs = envelope.costs();
      for (int k = 0; k <= costs.segments(); k++) {
        points.add(new OperatingPoint(costs.x(k), 0, costs.y(k)));
      }
    }
  }

  /** A curved cost needs points inside too: those midway between any two corners. */
  private void addPoints(List<Chp.Point> corners, Paraboloid cost) {
    boolean curved = !straight && corners.size() <= MOST_PAIRED_CORNERS;
    for (int i = 0; i < corners.size(); i++) {
      for (int j = curved ? 0 : i; j <= i; j++) {
        double mw = (corners.get(i).mw() + corners.get(j).mw()) / 2;
        double mwth = (corners.get(i).mwth() + corners.get(j).mwth()) / 2;
        points.add(new OperatingPoint(mw, mwth, cost.at(mw, mwth)));
      }
    }
  }

  RunningCost.Envelope at(double heatPrice) {
    return byHeatPrice.apply(heatPrice);
  }

  /** Between two points of the envelope, the best point at their chord's slope is a third. */
  private static final class Tracing {
    private final Polygon region;
    private final Paraboloid netCost;
    private final List<Polygon.Spot> spots = new ArrayList<>();
    private double sag;

    Tracing(Polygon region, Paraboloid netCost) {
      this.region = region;
      this.netCost = netCost;
    }

    RunningCost.Envelope envelope() {
      Range mw = region.rangeOfU();
      Polygon.Spot first = region.between(mw.min(), mw.min()).minimum(netCost);
      spots.add(first);
      if (mw.max() > mw.min()) {
        trace(first, region.between(mw.max(), mw.max()).minimum(netCost), 0);
      }
      Polyline costs =
          new Polyline(
              spots.stream().mapToDouble(Polygon.Spot::u).toArray(),
              spots.stream().mapToDouble(Polygon.Spot::value).toArray());
      return new RunningCost.Envelope(costs.convexEnvelope(), sag);
    }

    private void trace(Polygon.Spot from, Polygon.Spot to, int depth) {
      double slope = (to.value() - from.value()) / (to.u() - from.u());
      Polygon.Spot best = region.minimum(netCost.plusLinear(-slope, 0));
      double below = from.value() - slope * from.u() - best.value();
      if (depth < MOST_HALVINGS
          && below > SAG * Math.abs(to.value())
          && best.u() > from.u()
          && best.u() < to.u()) {
        Polygon.Spot middle = new Polygon.Spot(best.u(), best.v(), best.value() + slope * best.u());
        trace(from, middle, depth + 1);
        trace(middle, to, depth + 1);
      } else {
        sag = Math.max(sag, below);
        spots.add(to);
      }
    }
  }
}
