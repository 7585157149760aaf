package dev.rampline.dispatch.units.connection;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.Curtailable;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.TwoWayFlows;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.model.GridConnection;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A connection: P = import − export, each at its own price. */
public final class ConnectionFormulation
    implements UnitFormulation, PriceTaker, Curtailable, TwoWayUnit, ReserveHolder {
  private final Problem problem;
  private final GridConnection unit;
  private final List<Trade> trades;
  private final TwoWayFlows flows;
  private final int[] power;
  private final @Nullable Headroom headroom;

  public ConnectionFormulation(ProgramContext context, GridConnection unit) {
    problem = context.problem();
    this.unit = unit;
    power = new int[problem.series().length()];
    trades = IntStream.range(0, power.length).mapToObj(t -> Trade.in(context, unit, t)).toList();
    flows = new TwoWayFlows(context, unit, trades.stream().map(Trade::ways).toList(), 1, 0);
    Arrays.setAll(power, t -> flows.addNet(t, trades.get(t).netMw()));
    headroom = Headroom.of(context, unit, power);
    for (int t = 0; headroom != null && t < power.length; t++) {
      Trade trade = trades.get(t);
      if (trade.topMw() + trade.exportMw() > 0) {
        headroom.allow(
            t, -trade.exportMw(), context.extent().usefulMw(trade.topMw(), trade.importMw()), null);
      }
    }
    context.program().add(this::addPrices);
  }

  private void addPrices(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < power.length; t++) {
      out.slope(flows.out[t], trades.get(t).buying());
      out.slope(flows.in[t], -trades.get(t).selling());
    }
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public int[] power() {
    return power;
  }

  @Override
  public TwoWayFlows flows() {
    return flows;
  }

  @Override
  public @Nullable Headroom headroom() {
    return headroom;
  }

  @Override
  public Range outputRange() {
    return new Range(
        -trades.stream().mapToDouble(Trade::exportMw).max().orElseThrow(),
        trades.stream().mapToDouble(Trade::importMw).max().orElseThrow());
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public double gain(Point point, int t) {
    return flows.isChoice(t) ? trades.get(t).selling() - trades.get(t).buying() : 0;
  }

  @Override
  public double nonlinearCost(double[] x) {
    double sum = 0;
    for (int t = 0; t < power.length; t++) {
      Trade trade = trades.get(t);
      sum +=
          problem.share(t) * (trade.buying() * x[flows.out[t]] - trade.selling() * x[flows.in[t]]);
    }
    return sum;
  }

  @Override
  public Polyline costsIn(int t) {
    Trade trade = trades.get(t);
    double[] mw = DoubleStream.of(0 - trade.exportMw(), 0, trade.importMw()).distinct().toArray();
    return Polyline.sampling(trade::costAt, mw).convexEnvelope();
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    response.mw += bestMw(offer.interval, offer.powerPrice);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    for (int t = 0; t < power.length; t++) {
      terms.addRate(t, netCost(t, bestMw(t, prices.power()[t]), prices.power()[t]));
    }
  }

  private double bestMw(int t, double price) {
    double mostMw = flows.giving(t).max();
    double leastMw = flows.giving(t).min() - flows.taking(t).max();
    double endMw = netCost(t, mostMw, price) < netCost(t, leastMw, price) ? mostMw : leastMw;
    return netCost(t, endMw, price) < 0 ? endMw : 0;
  }

  private double netCost(int t, double mw, double price) {
    return trades.get(t).costAt(mw) - price * mw;
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, power, x);
    for (int t = 0; t < Math.min(plan.size(), power.length); t++) {
      flows.set(x, t, x[power[t]]);
    }
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    for (int t = 0; t < power.length; t++) {
      Range net = trades.get(t).netMw();
      double mw = rounding.tidy(point.values()[power[t]]);
      drafts
          .get(t)
          .put(Attribute.POWER_MW, unit.id(), Math.max(net.min(), Math.min(net.max(), mw)));
    }
  }
}
