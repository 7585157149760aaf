package dev.rampline.app.study;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.heuristics.search.Landscape;
import java.util.ArrayList;
import java.util.List;

/** Counts one run's evaluations of a landscape, and notes its least error at even steps. */
final class CecMeter implements Landscape {
  /** The suite's rules count a smaller error as 0. */
  private static final double LEAST_ERROR = 1e-8;

  private static final int READINGS = 100;

  private final Landscape landscape;
  private final long allowed;
  private final List<Double> errors = new ArrayList<>();
  private final List<Long> counts = new ArrayList<>();
  private long used;
  private double least = Double.POSITIVE_INFINITY;

  CecMeter(Landscape landscape, long allowed) {
    this.landscape = landscape;
    this.allowed = allowed;
  }

  @Override
  public int dimension() {
    return landscape.dimension();
  }

  @Override
  public double lower(int coordinate) {
    return landscape.lower(coordinate);
  }

  @Override
  public double upper(int coordinate) {
    return landscape.upper(coordinate);
  }

  @Override
  public double fitness(double[] position) {
    double error = landscape.fitness(position);
    least = Math.min(least, error < LEAST_ERROR ? 0 : error);
    used++;
    readUpTo(used * READINGS / allowed);
    return error;
  }

  boolean isSpent() {
    return used >= allowed;
  }

  /** The finished run. One that ended early repeats its last reading, so that all are as long. */
  Trial trial(long seed, double seconds) {
    readUpTo(READINGS);
    return new Trial(seed, least, seconds, List.copyOf(errors), List.copyOf(counts));
  }

  private void readUpTo(long readings) {
    while (errors.size() < readings) {
      errors.add(least);
      counts.add(used);
    }
  }
}
