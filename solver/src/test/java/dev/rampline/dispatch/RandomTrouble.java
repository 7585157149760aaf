package dev.rampline.dispatch;

import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded trouble for any case: a short first interval, caps that change, and outages. */
public final class RandomTrouble {
  private static final double[] FIRST_SHARES = {1, 0.75, 0.25, 1 / 60.0, 1 / 3600.0};

  private RandomTrouble() {}

  public static Problem in(Case system, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    Series series = Problem.of(system).series();
    int length = series.length();
    Map<String, List<Double>> capsMw = new HashMap<>();
    for (Unit unit : system.units()) {
      if (random.nextInt(4) == 0) {
        int from = random.nextInt(length);
        int until = from + 1 + random.nextInt(3);
        series =
            series.withAvailable(
                unit.id(),
                IntStream.range(0, length).mapToObj(t -> t < from || t >= until).toList());
      }
      if (UnitKinds.of(unit).makesPower() && random.nextInt(3) == 0) {
        capsMw.put(unit.id(), caps(UnitKinds.of(unit).ratingMw(unit), length, random));
      }
    }
    double share = FIRST_SHARES[random.nextInt(FIRST_SHARES.length)];
    return new Problem(system.withSeries(series), List.of(length - 1), Map.of(), capsMw, share);
  }

  private static List<Double> caps(double ratingMw, int length, SplittableRandom random) {
    List<Double> capsMw = new ArrayList<>();
    double capMw = Double.POSITIVE_INFINITY;
    for (int t = 0; t < length; t++) {
      capMw =
          switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1, 2 -> Math.max(0, ratingMw) * random.nextDouble();
            case 3, 4 -> Double.POSITIVE_INFINITY;
            default -> capMw;
          };
      capsMw.add(capMw);
    }
    return capsMw;
  }
}
