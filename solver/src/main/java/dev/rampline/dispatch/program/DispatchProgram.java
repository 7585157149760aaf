package dev.rampline.dispatch.program;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.Formulation;
import dev.rampline.dispatch.formulation.Grid;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Narrowable;
import dev.rampline.dispatch.formulation.PieceChooser;
import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.ScheduleMapping;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TieBreaker;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.grid.BudgetFormulation;
import dev.rampline.dispatch.grid.HeatFormulation;
import dev.rampline.dispatch.grid.NetworkGrid;
import dev.rampline.dispatch.grid.ReserveFormulation;
import dev.rampline.dispatch.grid.SingleBus;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.units.UnitFormulations;
import dev.rampline.evaluation.Reserves;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Linearisation;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem stated as one program, by one formulation for each unit and each balance. */
public final class DispatchProgram {
  public final Problem problem;

  /** In the order of {@code Case.units()}, so those that make power come first. */
  public final List<UnitFormulation> units = new ArrayList<>();

  public final Grid grid;
  public final HeatFormulation heat;
  public final ReserveFormulation reserve;
  public final BudgetFormulation budgets;

  public final SystemSize size;
  final Program program;
  private final List<Formulation> parts = new ArrayList<>();
  private final List<ScheduleMapping> mappings = new ArrayList<>();
  private final List<Narrowable> narrowable;
  private final BitSet nonGeneratorNodes = new BitSet();

  /** With {@code withSlacks}, the limits of reservoirs and stores may give way. */
  public DispatchProgram(Problem problem, boolean withSlacks) {
    this(ProgramContext.of(problem, Premises.NONE, SystemSize.of(problem.system()), withSlacks));
  }

  public DispatchProgram(ProgramContext context) {
    this(context, unit -> null);
  }

  /** The same, with other formulations for some units. */
  public DispatchProgram(
      ProgramContext context, Function<Unit, @Nullable UnitFormulation> standIns) {
    problem = context.problem();

    size = context.extent().size();
    program = context.program();
    Case system = problem.system();
    UnitFormulations usual = new UnitFormulations(context);
    Function<Unit, UnitFormulation> formulations =
        unit -> Objects.requireNonNullElseGet(standIns.apply(unit), () -> usual.add(unit));
    nonGeneratorNodes.set(0, program.size());
    system.powerUnits().forEach(unit -> add(unit, formulations));
    List<UnitModel> powerUnits = List.copyOf(units);
    grid =
        system.network() == null
            ? new SingleBus(context, powerUnits)
            : new NetworkGrid(context, powerUnits);
    List<Unit> withoutPower = system.units().subList(units.size(), system.units().size());
    withoutPower.forEach(unit -> add(unit, formulations));
    reserve = new ReserveFormulation(context, powerUnits);
    heat = new HeatFormulation(context, unitsThatAre(HeatProducer.class));
    int firstOfBudgets = program.size();
    budgets = new BudgetFormulation(context, powerUnits);
    nonGeneratorNodes.set(firstOfBudgets, program.size());
    budgets.rows.forEach(row -> nonGeneratorNodes.clear(row.generatorsRow));
    narrowable = unitsThatAre(Narrowable.class);
    parts.addAll(units);
    parts.add(grid);
    parts.add(budgets);
    mappings.addAll(units);
    mappings.add(heat);
    mappings.add(grid);
  }

  private void add(Unit unit, Function<Unit, UnitFormulation> formulations) {
    int firstNode = program.size();
    units.add(formulations.apply(unit));
    nonGeneratorNodes.set(firstNode, program.size(), !(unit instanceof Generator));
  }

  /** The units that have a role, in order. */
  public <R> List<R> unitsThatAre(Class<R> role) {
    return units.stream().filter(role::isInstance).map(role::cast).toList();
  }

  /**
   * Copies the nodes of the budgets, and of all units but the thermal and CHP ones, into a linear
   * program.
   */
  public Linearisation withoutGenerators(Point around, Program target) {
    return new Linearisation(program, around, nonGeneratorNodes, target);
  }

  /** Copies the whole program, as it stands, into a linear one. */
  public Linearisation linearised(Point around, Program target) {
    BitSet all = new BitSet();
    all.set(0, program.size());
    return new Linearisation(program, around, all, target);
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

  /** The number of variables and rows. */
  public int nodes() {
    return program.size();
  }

  public int length() {
    return problem.series().length();
  }

  public boolean isRelaxed() {
    return parts.stream().anyMatch(Formulation::isRelaxed);
  }

  /** Whether the program is the problem itself, but for going both ways. */
  public boolean hasOnlyDirectionsToChoose() {
    return !isRelaxed()
        && unitsThatAre(PieceChooser.class).stream().noneMatch(PieceChooser::hasChoices);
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

  public void prepare(Stage stage, double[] x) {
    parts.forEach(part -> part.prepare(stage, x));
  }

  boolean usesRelaxation(double[] x) {
    return narrowable.stream().anyMatch(unit -> unit.usesRelaxation(x));
  }

  /** The rows whose multipliers are reported as prices. */
  int[] pricedRows() {
    return Stream.of(grid.balance().rows, heat.balance().rows, reserve.rows)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  void addPreferences(Point point, Preferences preferences) {
    unitsThatAre(TieBreaker.class).forEach(unit -> unit.addPreferences(point, preferences));
    grid.balance().addPreferences(point, preferences);
    heat.balance().addPreferences(point, preferences);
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

  /** What one more MWh of a unit is worth beyond the price of the load it serves. */
  public double priceOffset(Point point, int unit, int t) {
    return grid.priceOffset(point, unit, t)
        + reserve.powerPrice(point, unit, t)
        + budgets.powerPrice(point, unit, t);
  }

  /** What a unit earns when load is served at the given price. */
  public double unitPrice(Point point, int unit, int t, double price) {
    return price * grid.delivery(point, unit, t) + priceOffset(point, unit, t);
  }

  public UnitPrices unitPrices(Point point, UnitModel unit) {
    int index = indexOf(unit);
    double[] paid = new double[unit.power().length];
    Arrays.setAll(paid, t -> unitPrice(point, index, t, grid.price(point, t)));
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
  public List<Interval> intervals(Point point, HullPrices clearing) {
    Rounding rounding = new Rounding(sizeAt(point));
    List<Interval> intervals = written(point, rounding, clearing);
    return intervals.stream().anyMatch(this::mayBeUnbalancedByRounding)
        ? written(point, rounding.finer(), clearing)
        : intervals;
  }

  private List<Interval> written(Point point, Rounding rounding, HullPrices clearing) {
    List<IntervalDraft> drafts = Stream.generate(IntervalDraft::new).limit(length()).toList();
    mappings.forEach(part -> part.write(point, rounding, drafts));
    reserve.write(point, clearing.reserve(), drafts);
    for (int t = 0; t < clearing.power().length; t++) {
      drafts.get(t).set(Figure.CLEARING_PRICE, clearing.power()[t]);
    }
    List<Interval> intervals = drafts.stream().map(IntervalDraft::build).toList();
    return reserve.exists() ? Reserves.held(problem, intervals) : intervals;
  }

  /** Many units that are alike are all rounded the same way. */
  private boolean mayBeUnbalancedByRounding(Interval interval) {
    return Figure.inRole(Figure.Role.IMBALANCE).stream()
        .map(interval.outputs()::get)
        .anyMatch(mw -> mw != null && mw > 0 && mw < units.size() * size.tolerance());
  }
}
