package dev.rampline.heuristics.search;

/** A function to minimise over a box. Not API. */
public interface Landscape {
  int dimension();

  double lower(int coordinate);

  double upper(int coordinate);

  /** Lower is better. May repair {@code position} in place, to another point of the box. */
  double fitness(double[] position);
}
