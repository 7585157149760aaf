package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.BudgetSpender;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.model.Emission;
import dev.rampline.model.Interval;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A machine that may be on for any share of an interval, as a mix of its operating points. It
 * stands in for the unit's own formulation in a guide, which is solved for its prices and never
 * published.
 */
public final class PartlyOn
    implements UnitFormulation, PriceTaker, HeatProducer, ReserveHolder, BudgetSpender {
  private final ProgramContext context;
  private final Program program;
  private final Machine machine;
  private final int[] on;

  /** By interval, the weights of the operating points; empty while it is off. */
  private final int[][] parts;

  private final int[] power;
  private final int[] heat;
  private final @Nullable Headroom headroom;

  /** A machine that is off throughout, until {@link #allow} is called. */
  PartlyOn(ProgramContext context, Machine machine) {
    this.context = context;
    this.machine = machine;
    program = context.program();
    on = new int[machine.duty.length];
    Arrays.fill(on, context.zero());
    parts = new int[on.length][0];
    power = on.clone();
    heat = on.clone();
    headroom = Headroom.of(context, machine.unit, power);
  }

  /**
   * With {@code linked}, starts, minimum times and ramps join the intervals; {@code inFull}, with
   * every rule.
   */
  PartlyOn allow(boolean linked, boolean inFull) {
    for (int t = 0; t < on.length; t++) {
      if (!machine.duty.isHeldOff(t)) {
        addInterval(t);
      }
    }
    if (linked) {
      int[] ceiling = IntStream.range(0, on.length).map(this::ceiling).toArray();
      new PartialStarts(context, machine, on, inFull).limitRamps(power, ceiling);
    }
    return this;
  }

  private void addInterval(int t) {
    // A run that is held on from the start cannot leave its initial output any faster.
    int start = machine.duty.isUnderWayIn(t) ? 0 : Machine.LONG_AGO;
    double capMw = machine.capMw(start, on.length, t);
    boolean held = machine.duty.isHeldOn(t);
    on[t] = weighed(t, program.variable(held ? 1 : 0, 1, 1));
    power[t] = weighed(t, context.flow(held ? machine.floorMw(start, t) : 0, capMw));
    int totalRow = equalTo(t, on[t]);
    int powerRow = equalTo(t, power[t]);
    int heatRow = machine.makesHeat() ? addHeat(t) : -1;
    List<OperatingPoint> points = machine.operatingPoints(t);
    parts[t] = new int[points.size()];
    for (int k = 0; k < points.size(); k++) {
      OperatingPoint point = points.get(k);
      int part = weighed(t, program.variable(0, 1));
      parts[t][k] = part;
      program.setCost(part, point.cost());
      program.coefficient(totalRow, part, 1);
      program.coefficient(powerRow, part, point.mw());
      if (heatRow >= 0) {
        program.coefficient(heatRow, part, point.mwth());
      }
    }
    if (headroom != null) {
      addReserve(headroom, t, machine.topMw(t == 0 ? 0 : Machine.LONG_AGO, on.length, t));
    }
  }

  private int addHeat(int t) {
    double mostMwth =
        machine.operatingPoints(t).stream().mapToDouble(OperatingPoint::mwth).max().orElse(0);
    heat[t] = weighed(t, context.flow(0, mostMwth));
    return equalTo(t, heat[t]);
  }

  private void addReserve(Headroom room, int t, double topMw) {
    room.allow(t, 0, topMw, new Headroom.Tie(0, 0, topMw, on[t]));
    if (machine.hasCappedReserve()) {
      int row = weighed(t, program.row(Double.NEGATIVE_INFINITY, 0));
      program.coefficient(row, room.ceiling(t), 1);
      program.coefficient(row, power[t], -1);
      program.coefficient(row, on[t], -machine.maxReserveMw);
    }
  }

  /** The variable of the share of an interval that it is on, or empty if there is no choice. */
  public OptionalInt share(int t) {
    return program.min(on[t]) < program.max(on[t]) ? OptionalInt.of(on[t]) : OptionalInt.empty();
  }

  private int ceiling(int t) {
    return headroom == null ? power[t] : headroom.ceiling(t);
  }

  /** A new row, whose other entries must add up to a variable. */
  private int equalTo(int t, int variable) {
    int row = weighed(t, program.row(0, 0));
    program.coefficient(row, variable, -1);
    return row;
  }

  private int weighed(int t, int node) {
    program.weigh(context.problem().share(t), node);
    return node;
  }

  @Override
  public Unit unit() {
    return machine.unit;
  }

  @Override
  public int[] power() {
    return power;
  }

  @Override
  public int[] heat() {
    return heat;
  }

  @Override
  public @Nullable Headroom headroom() {
    return headroom;
  }

  @Override
  public Range outputRange() {
    return new Range(Math.min(0, machine.minMw), machine.maxMw);
  }

  @Override
  public boolean isRelaxed() {
    return true;
  }

  @Override
  public double nonlinearCost(double[] x) {
    return 0;
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    response.mw += offer.x[power[offer.interval]];
    response.mwth += offer.x[heat[offer.interval]];
  }

  /** It proves nothing: commitment bounds each machine by its own runs. */
  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    terms.addWhole(Double.NEGATIVE_INFINITY);
  }

  @Override
  public double spend(int row, int t, Emission curve, double factor) {
    for (int k = 0; k < parts[t].length; k++) {
      program.coefficient(
          row, parts[t][k], factor * curve.at(machine.operatingPoints(t).get(k).mw()));
    }
    return 0;
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {}

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    throw new IllegalStateException(machine.unit.id() + " cannot be partly on in a schedule");
  }
}
