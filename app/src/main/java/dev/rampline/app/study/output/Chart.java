package dev.rampline.app.study.output;

import java.util.ArrayList;
import java.util.List;

/** What a plot shows. Points that cannot be drawn, such as NaN, are left out. Not API. */
public final class Chart {
  /** The subject that is always drawn in black. */
  public static final String DEFAULT_SOLVER = "default solver";

  /** A place on the plot. */
  public record Point(double x, double y) {}

  /** How a series is drawn. */
  public enum Style {
    LINE,
    LINE_WITH_DOTS,
    DASHED,
    DOTS,
    RINGS,
    /** A filled polygon. */
    AREA,
    /** A pale polygon, on which points show. */
    REGION
  }

  record Series(String name, String subject, Style style, List<Point> points) {}

  final String title;
  final String xLabel;
  final String yLabel;
  final boolean logarithmic;
  final List<Series> series = new ArrayList<>();
  double ceiling = Double.POSITIVE_INFINITY;

  private Chart(String title, String xLabel, String yLabel, boolean logarithmic) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.logarithmic = logarithmic;
  }

  public static Chart linear(String title, String xLabel, String yLabel) {
    return new Chart(title, xLabel, yLabel, false);
  }

  /** A chart whose vertical axis goes by powers of ten. */
  public static Chart logarithmic(String title, String xLabel, String yLabel) {
    return new Chart(title, xLabel, yLabel, true);
  }

  /** Adds a series that is its own subject. */
  public void add(String name, Style style, List<Point> points) {
    add(name, name, style, points);
  }

  /** Series with one subject, such as the name of an algorithm, have one colour. */
  public void add(String name, String subject, Style style, List<Point> points) {
    List<Point> drawn =
        points.stream()
            .map(point -> logarithmic ? new Point(point.x(), Math.log10(point.y())) : point)
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .toList();
    if (!drawn.isEmpty()) {
      series.add(new Series(name, subject, style, drawn));
    }
  }

  /** Ends a linear chart's vertical axis near this value, and hides what lies above it. */
  public void cutOffAbove(double value) {
    ceiling = value;
  }

  /** Adds a level line from 0 to {@code width}. */
  public void addLevel(String name, double level, double width) {
    add(name, Style.DASHED, List.of(new Point(0, level), new Point(width, level)));
  }
}
