package dev.rampline.heuristics.encoding;

import dev.rampline.model.Interval;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The coordinates of the vector, each tied to the array cell where a part keeps that decision. */
final class Genes {
  /** Reads a decision from an interval of a schedule; null if it is not there. */
  interface Reader {
    @Nullable Double read(Interval interval);
  }

  private static final class Gene {
    final int interval;
    final double[] row;
    final int column;
    final double lower;
    final double upper;
    final Reader reader;

    Gene(int interval, double[] row, int column, double lower, double upper, Reader reader) {
      this.interval = interval;
      this.row = row;
      this.column = column;
      this.lower = lower;
      this.upper = upper;
      this.reader = reader;
    }
  }

  private final List<Gene> genes = new ArrayList<>();

  /** Makes {@code row[column]} a decision of interval {@code t}. */
  void add(int t, double[] row, int column, double lower, double upper, Reader reader) {
    genes.add(new Gene(t, row, column, lower, upper, reader));
  }

  int size() {
    return genes.size();
  }

  double lower(int j) {
    return genes.get(j).lower;
  }

  double upper(int j) {
    return genes.get(j).upper;
  }

  /** Copies a vector into the parts. */
  void scatter(double[] position) {
    for (int j = 0; j < position.length; j++) {
      Gene gene = genes.get(j);
      gene.row[gene.column] = position[j];
    }
  }

  /** Copies the parts' decisions into a vector. */
  void gather(double[] position) {
    for (int j = 0; j < position.length; j++) {
      Gene gene = genes.get(j);
      position[j] = Bounds.clamp(gene.row[gene.column], gene.lower, gene.upper);
    }
  }

  /** The vector of a plan, with NaN for each decision that it lacks. */
  double[] read(List<Interval> plan) {
    double[] position = new double[genes.size()];
    for (int j = 0; j < position.length; j++) {
      Gene gene = genes.get(j);
      Double value = gene.interval < plan.size() ? gene.reader.read(plan.get(gene.interval)) : null;
      position[j] = value == null ? Double.NaN : value;
    }
    return position;
  }
}
