package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.support.Work;
import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What the units that are not stepped would deliver together at a price, with heat kept in balance.
 */
final class Suppliers {
  private final DispatchProgram dispatch;
  private final Point guide;
  private final int[] members;
  private final PriceTaker[] takers;
  private final Offer offer;
  private final Response one = new Response();
  private final double[] delivery;
  private final double[] offset;
  private double heatPrice;
  private long responses;

  /** What is delivered at a price, the heat price that goes with it, and the stored worth used. */
  record Quote(double price, double mw, double mwth, double heatPrice, double storedUsed) {

    Quote towards(Quote other, double share) {
      return new Quote(
          price,
          mw + share * (other.mw - mw),
          mwth + share * (other.mwth - mwth),
          heatPrice + share * (other.heatPrice - heatPrice),
          storedUsed + share * (other.storedUsed - storedUsed));
    }
  }

  /**
   * Of the included units, stores are valued at the guide's multipliers times {@code valueScale}.
   */
  Suppliers(
      DispatchProgram dispatch,
      Point guide,
      double valueScale,
      Predicate<UnitFormulation> included) {
    this.dispatch = dispatch;
    this.guide = guide;
    members =
        IntStream.range(0, dispatch.units.size())
            .filter(i -> dispatch.units.get(i).priceResponse() instanceof PriceTaker)
            .filter(i -> included.test(dispatch.units.get(i)))
            .toArray();
    takers = new PriceTaker[members.length];
    Arrays.setAll(takers, k -> (PriceTaker) dispatch.units.get(members[k]).priceResponse());
    offer =
        new Offer(
            guide.values(), Arrays.stream(guide.multipliers()).map(y -> y * valueScale).toArray());
    delivery = new double[members.length];
    offset = new double[members.length];
  }

  void keepWithinRamps(boolean value) {
    offer.withinRamps = value;
  }

  long work() {
    long perUnit = dispatch.heat.exists() ? Work.RESPONSE_WITH_HEAT : Work.RESPONSE;
    return responses * (Work.QUOTE + members.length * perUnit);
  }

  /** Turns to an interval, and returns what these units deliver there in the guide. */
  double turnTo(int t) {
    offer.interval = t;
    heatPrice = dispatch.heat.price(guide, t);
    double mw = 0;
    for (int k = 0; k < members.length; k++) {
      int[] power = dispatch.units.get(members[k]).power();
      if (power.length > 0) {
        delivery[k] = dispatch.grid.delivery(guide, members[k], t);
        offset[k] = dispatch.priceOffset(guide, members[k], t);
        mw += delivery[k] * guide.values()[power[t]];
      }
    }
    return mw;
  }

  Quote at(double price) {
    Quote near = respond(price, heatPrice);
    if (!dispatch.heat.exists()) {
      return near;
    }
    double demand = dispatch.heat.demandMwth(offer.interval);
    double limit = dispatch.problem.system().unservedCost();
    double direction = near.mwth() < demand ? 1 : -1;
    Quote far = near;
    for (double step = StepTuning.HEAT_FIRST_STEP * Math.abs(heatPrice) + 1e-6 * limit;
        direction * (far.mwth() - demand) < 0;
        step *= StepTuning.BRACKET_GROWTH) {
      if (direction * far.heatPrice() >= limit) {
        return far;
      }
      near = far;
      far = respond(price, Math.max(-limit, Math.min(limit, far.heatPrice() + direction * step)));
    }
    Quote balanced = balanceHeat(price, demand, near, far);
    heatPrice = balanced.heatPrice();
    return balanced;
  }

  /** False position, with a bisection every third step for responses that jump. */
  private Quote balanceHeat(double price, double demand, Quote first, Quote second) {
    double balanced = StepTuning.HEAT_TOLERANCE * dispatch.size.mw();
    Quote a = first;
    Quote b = second;
    for (int i = 0;
        i < StepTuning.HEAT_MOST_STEPS
            && Math.abs((a.mwth() - demand) * (b.mwth() - demand)) > balanced * balanced
            && Math.abs(a.heatPrice() - b.heatPrice())
                > StepTuning.HEAT_PRICE_TOLERANCE * Math.abs(a.heatPrice());
        i++) {
      double share = i % 3 == 2 ? 0.5 : (demand - a.mwth()) / (b.mwth() - a.mwth());
      Quote middle = respond(price, a.heatPrice() + share * (b.heatPrice() - a.heatPrice()));
      if ((middle.mwth() < demand) == (a.mwth() < demand)) {
        a = middle;
      } else {
        b = middle;
      }
    }
    return a.mwth() == b.mwth() ? a : a.towards(b, (demand - a.mwth()) / (b.mwth() - a.mwth()));
  }

  private Quote respond(double price, double offeredHeatPrice) {
    offer.heatPrice = offeredHeatPrice;
    one.clear();
    responses++;
    double mw = 0;
    for (int k = 0; k < members.length; k++) {
      offer.powerPrice = price * delivery[k] + offset[k];
      one.mw = 0;
      takers[k].respond(offer, one);
      mw += delivery[k] * one.mw;
    }
    return new Quote(price, mw, one.mwth, offeredHeatPrice, one.storedUsed);
  }
}
