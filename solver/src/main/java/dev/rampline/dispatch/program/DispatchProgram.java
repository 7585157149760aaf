package dev.rampline.dispatch.program;

import dev.rampline.dispatch.context.Extent;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.Balance;
import dev.rampline.dispatch.formulation.Formulation;
import dev.rampline.dispatch.formulation.Grid;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Narrowable;
import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.ScheduleMapping;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TieBreaker;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.grid.HeatFormulation;
import dev.rampline.dispatch.grid.NetworkGrid;
import dev.rampline.dispatch.grid.SingleBus;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.units.UnitFormulations;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem stated as one program, by one formulation for each unit and each balance. */
public final class DispatchProgram {
  public final Problem problem;

  /** In the order of {@code Case.units()}, so those that make power come first. */
  public final List<UnitFormulation> units = new ArrayList<>();

  public final Grid grid;
  public final HeatFormulation heat;
  public final SystemSize size;
  final Program program;
  private final List<Formulation> parts = new ArrayList<>();
  private final List<ScheduleMapping> mappings = new ArrayList<>();
  private final List<Narrowable> narrowable;

  /** With {@code withSlacks}, the limits of reservoirs and stores may give way. */
  public DispatchProgram(Problem problem, boolean withSlacks) {
    this(problem, SystemSize.of(problem.system()), withSlacks);
  }

  /** The same for a system that is larger than its demand says. */
  public DispatchProgram(Problem problem, SystemSize size, boolean withSlacks) {
    this.problem = problem;
    this.size = size;
    Case system = problem.system();
    Extent extent = new Extent(problem, size);
    program = new Program(size.mw());
    ProgramContext context =
        new ProgramContext(
            program, problem, new Slacks(program, withSlacks, system.unservedCost()), extent);
    UnitFormulations formulations = new UnitFormulations(context);
    system.powerUnits().forEach(unit -> units.add(formulations.add(unit)));
    grid =
        system.network() == null
            ? new SingleBus(context, List.copyOf(units))
            : new NetworkGrid(context, List.copyOf(units));
    List<Unit> withoutPower = system.units().subList(units.size(), system.units().size());
    withoutPower.forEach(unit -> units.add(formulations.add(unit)));
    heat = new HeatFormulation(context, unitsThatAre(HeatProducer.class));
    narrowable = unitsThatAre(Narrowable.class);
    parts.addAll(units);
    parts.add(grid);
    mappings.addAll(units);
    mappings.add(heat);
    mappings.add(grid);
  }

  /** The units that have a role, in order. */
  public <R> List<R> unitsThatAre(Class<R> role) {
    return units.stream().filter(role::isInstance).map(role::cast).toList();
  }

  public int indexOf(UnitModel unit) {
    return units.indexOf(unit);
  }

  /** The system's size as the evaluator would find it at a point. */
  public SystemSize sizeAt(Point point) {
    double largestMw = 0;
    for (UnitFormulation unit : units) {
      for (int variable : unit.power()) {
        largestMw = Math.max(largestMw, Math.abs(point.values()[variable]));
      }
    }
    return SystemSize.of(problem.system()).carrying(largestMw);
  }

  public int length() {
    return problem.series().length();
  }

  public boolean isRelaxed() {
    return parts.stream().anyMatch(Formulation::isRelaxed);
  }

  /** Values to start from when nothing better is known. */
  double[] start() {
    double[] x = program.centre();
    parts.forEach(part -> part.start(x));
    return x;
  }

  public void read(List<Interval> plan, double[] x, double[] y) {
    mappings.forEach(part -> part.read(plan, x, y));
  }

  /** An earlier plan as a point. Its last interval is the best guess at those it does not reach. */
  public Point pointOf(List<Interval> plan) {
    double[] x = start();
    double[] y = new double[x.length];
    read(
        IntStream.range(0, length()).mapToObj(t -> plan.get(Math.min(t, plan.size() - 1))).toList(),
        x,
        y);
    return new Point(x, y, false);
  }

  public void learn(Point relaxed) {
    parts.forEach(part -> part.learn(relaxed));
  }

  void prepare(Stage stage, double[] x) {
    parts.forEach(part -> part.prepare(stage, x));
  }

  boolean usesRelaxation(double[] x) {
    return narrowable.stream().anyMatch(unit -> unit.usesRelaxation(x));
  }

  /** Those of power and heat. */
  List<Balance> balances() {
    return List.of(grid.balance(), heat.balance());
  }

  void addPreferences(Point point, Preferences preferences) {
    unitsThatAre(TieBreaker.class).forEach(unit -> unit.addPreferences(point, preferences));
    balances().forEach(balance -> balance.addPreferences(point, preferences));
  }

  boolean narrow(Point point, double[] x, Chance chance) {
    boolean narrowed = false;
    for (Narrowable unit : narrowable) {
      narrowed |= unit.narrow(point, () -> unitPrices(point, unit), x, chance);
    }
    return narrowed;
  }

  public double[] prices(Point point) {
    return IntStream.range(0, length()).mapToDouble(t -> grid.price(point, t)).toArray();
  }

  public double[] heatPrices(Point point) {
    return IntStream.range(0, length()).mapToDouble(t -> heat.price(point, t)).toArray();
  }

  public UnitPrices unitPrices(Point point, UnitModel unit) {
    int index = indexOf(unit);
    double[] paid = new double[unit.power().length];
    Arrays.setAll(paid, t -> grid.unitPrice(point, index, t, grid.price(point, t)));
    return new UnitPrices(paid, heatPrices(point));
  }

  /** The true objective per hour, with the price of any slack. */
  public double cost(double[] x) {
    double sum = program.linearCost(x);
    for (Formulation part : parts) {
      sum += part.nonlinearCost(x);
    }
    return sum;
  }

  /** The schedule of a point, with that point's prices and the given clearing prices. */
  public List<Interval> intervals(Point point, double[] clearingPrices) {
    Rounding rounding = new Rounding(sizeAt(point));
    List<IntervalDraft> drafts = written(point, rounding);
    if (drafts.stream().anyMatch(this::mayBeUnbalancedByRounding)) {
      drafts = written(point, rounding.finer());
    }
    for (int t = 0; t < clearingPrices.length; t++) {
      drafts.get(t).set(Figure.CLEARING_PRICE, clearingPrices[t]);
    }
    return drafts.stream().map(IntervalDraft::build).toList();
  }

  private List<IntervalDraft> written(Point point, Rounding rounding) {
    List<IntervalDraft> drafts = Stream.generate(IntervalDraft::new).limit(length()).toList();
    mappings.forEach(part -> part.write(point, rounding, drafts));
    return drafts;
  }

  /** Many units that are alike are all rounded the same way. */
  private boolean mayBeUnbalancedByRounding(IntervalDraft draft) {
    return Figure.inRole(Figure.Role.IMBALANCE).stream()
        .map(draft::get)
        .anyMatch(mw -> mw != null && mw > 0 && mw < units.size() * size.tolerance());
  }
}
