package dev.rampline.app.matpower;

import dev.rampline.model.BadInputException;
import dev.rampline.model.CostCurve;
import dev.rampline.model.Quadratic;
import java.util.ArrayList;
import java.util.List;

/** A row of gencost, as a curve or as quadratic pieces that cover a range from the bottom up. */
final class GeneratorCost {
  private static final int PIECEWISE_LINEAR = 1;
  private static final int POLYNOMIAL = 2;

  /** Slopes this close, as a share, differ only by the rounding of their printed points. */
  private static final double SAME_SLOPE = 1e-4;

  /** The cost per hour between two outputs. */
  record Piece(double fromMw, double toMw, Quadratic cost) {}

  private final MatrixRow row;
  private final int count;

  GeneratorCost(MatrixRow row) {
    this.row = row;
    count = row.integer(MatrixColumn.NCOST);
  }

  List<Piece> pieces(double minMw, double maxMw) {
    int model = row.integer(MatrixColumn.MODEL);
    return switch (model) {
      case POLYNOMIAL -> List.of(new Piece(minMw, maxMw, polynomial()));
      case PIECEWISE_LINEAR -> segments(minMw, maxMw);
      default ->
          throw new BadInputException("has cost model " + model + ", which is neither 1 nor 2");
    };
  }

  /** A piecewise-linear cost's own points within a range, and its values at the range's ends. */
  CostCurve curve(double minMw, double maxMw) {
    List<CostCurve.Point> points = new ArrayList<>(List.of(pointAt(minMw)));
    for (int k = 1; k < count - 1; k++) {
      if (minMw < parameter(2 * k) && parameter(2 * k) < maxMw) {
        points.add(new CostCurve.Point(parameter(2 * k), parameter(2 * k + 1)));
      }
    }
    points.add(pointAt(maxMw));
    return new CostCurve(points);
  }

  private CostCurve.Point pointAt(double mw) {
    int k = 0;
    while (k < count - 1 && parameter(2 * k + 2) <= mw) {
      k++;
    }
    double slope = lineFrom(Math.min(k, count - 2)).linear();
    return new CostCurve.Point(mw, parameter(2 * k + 1) + slope * (mw - parameter(2 * k)));
  }

  private Quadratic polynomial() {
    for (int degree = count - 1; degree > 2; degree--) {
      if (coefficient(degree) != 0) {
        throw new BadInputException(
            "has a polynomial cost of degree " + degree + "; the most is 2, a quadratic");
      }
    }
    return new Quadratic(coefficient(0), coefficient(1), coefficient(2));
  }

  private double coefficient(int degree) {
    return degree < count ? parameter(count - 1 - degree) : 0;
  }

  /** As in MATPOWER, the first and last segments run on past their outer points. */
  private List<Piece> segments(double minMw, double maxMw) {
    if (count < 2) {
      throw new BadInputException("has a piecewise-linear cost of fewer than two points");
    }
    List<Piece> pieces = new ArrayList<>();
    double fromMw = minMw;
    for (int k = 0; k < count - 1 && (pieces.isEmpty() || fromMw < maxMw); k++) {
      Quadratic line = lineFrom(k);
      boolean last = k == count - 2;
      if (!last && Math.abs(lineFrom(k + 1).linear() - line.linear()) <= tolerance(line)) {
        continue;
      }
      if (last || parameter(2 * k + 2) > fromMw) {
        double toMw = last ? maxMw : Math.min(maxMw, parameter(2 * k + 2));
        pieces.add(new Piece(fromMw, toMw, line));
        fromMw = toMw;
      }
    }
    return pieces;
  }

  private static double tolerance(Quadratic line) {
    return SAME_SLOPE * Math.abs(line.linear());
  }

  private Quadratic lineFrom(int point) {
    double widthMw = parameter(2 * point + 2) - parameter(2 * point);
    if (widthMw <= 0) {
      throw new BadInputException("has a piecewise-linear cost whose outputs do not rise");
    }
    double slope = (parameter(2 * point + 3) - parameter(2 * point + 1)) / widthMw;
    return new Quadratic(parameter(2 * point + 1) - slope * parameter(2 * point), slope, 0);
  }

  private double parameter(int index) {
    if (index > row.width() - MatrixColumn.COST.number()) {
      throw new BadInputException(
          "has fewer cost parameters than its NCOST of " + count + " needs");
    }
    double value = row.cell(MatrixColumn.COST.number() + index);
    if (!Double.isFinite(value)) {
      throw new BadInputException("has a cost parameter that is not a finite number");
    }
    return value;
  }
}
