package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A few seeded thermal units with valve points and unequal ramps, beside a convex unit and a
 * battery, relaxed and ready to be placed.
 */
public final class SteppedFleet {
  public final Effort effort = new Effort(SolveOptions.DEFAULT, System.nanoTime());
  public final Problem problem;
  public final Point relaxed;
  public final double[] prices;
  public final Scales scales;
  public final ResidualDemand residual;

  final List<Thermal> stepped = new ArrayList<>();
  final List<Player> players;

  private final DispatchProgram dispatch;

  public SteppedFleet(long seed, int unitCount, int length) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < unitCount; i++) {
      Quadratic cost = new Quadratic(100, random.nextDouble(8, 14), random.nextDouble(0.005, 0.03));
      stepped.add(
          Thermal.of("T" + i, 20, 200, cost)
              .withValvePoint(
                  new ValvePoint(random.nextDouble(50, 200), random.nextDouble(0.04, 0.09)))
              .withRamp(new Ramp(random.nextDouble(40, 90), random.nextDouble(40, 90), null)));
    }
    double[] load = random.doubles(length, 90 * unitCount, 160 * unitCount).toArray();
    problem =
        Problem.of(
            Case.builder("stepped")
                .units(List.copyOf(stepped))
                .add(Thermal.of("convex", 0, 150, new Quadratic(0, 10, 0.1)))
                .add(new Storage("battery", -20, 20, 100.0, 0, 50, 50.0, 0.95, 0.95, 0, null))
                .series(Series.ofLoad(load))
                .build());
    dispatch = new DispatchProgram(problem, false);
    relaxed = new Polisher(dispatch, effort).relax(List.of());
    prices = dispatch.prices(relaxed);
    players = Player.allOf(dispatch);
    scales = Scales.of(dispatch, relaxed, players);
    residual = residualAt(1);
  }

  /** The residual demand with stored energy at a multiple of its relaxed value. */
  public ResidualDemand residualAt(double valueScale) {
    return ResidualDemand.around(dispatch, players, relaxed, valueScale, scales, effort);
  }

  public Beam beam() {
    return new Beam(residual, scales, effort);
  }

  /** Every way to put each stepped unit on a valve point or limit. */
  List<double[]> cornerPlacements(int t) {
    List<double[]> corners = players.stream().map(player -> player.unit().corners(t)).toList();
    return choices(corners.stream().mapToInt(own -> own.length).toArray())
        .map(
            choice ->
                IntStream.range(0, choice.length)
                    .mapToDouble(i -> corners.get(i)[choice[i]])
                    .toArray())
        .toList();
  }

  /** Whether the units' own data allow one placement to follow another. */
  boolean keepsRamps(double[] before, double[] after) {
    return IntStream.range(0, after.length).allMatch(i -> keepsRamp(i, before[i], after[i]));
  }

  public boolean keepsRamps(List<double[]> path) {
    return IntStream.range(1, path.size()).allMatch(t -> keepsRamps(path.get(t - 1), path.get(t)));
  }

  boolean keepsRamp(int unit, double beforeMw, double afterMw) {
    Ramp ramp = stepped.get(unit).ramp();
    return afterMw - beforeMw <= ramp.upMwPerHour() + 1e-7
        && beforeMw - afterMw <= ramp.downMwPerHour() + 1e-7;
  }

  /** Every way to pick one index below each size. */
  public static Stream<int[]> choices(int... sizes) {
    int count = Arrays.stream(sizes).reduce(1, Math::multiplyExact);
    return IntStream.range(0, count)
        .mapToObj(
            number -> {
              int[] choice = new int[sizes.length];
              for (int k = 0, rest = number; k < sizes.length; rest /= sizes[k++]) {
                choice[k] = rest % sizes[k];
              }
              return choice;
            });
  }
}
