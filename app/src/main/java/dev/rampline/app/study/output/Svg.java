package dev.rampline.app.study.output;

import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Series;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.model.internal.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws a chart. It measures no text, so it needs no fonts and no display. */
final class Svg {
  private static final int WIDTH = 860;
  private static final int HEIGHT = 470;
  private static final int LEFT = 104;
  private static final int RIGHT = 640;
  private static final int TOP = 50;
  private static final int BOTTOM = 410;
  private static final int LEGEND_ROW = 22;

  /** Okabe and Ito's colours, which colour-blind readers tell apart, and some more. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#999933",
          "#882255", "#44aa99");

  private static final List<String> GREYS = List.of("#111111", "#888888");

  private final StringBuilder svg = new StringBuilder();
  private final Chart chart;
  private final Axis across;
  private final Axis up;

  private Svg(Chart chart) {
    this.chart = chart;
    across = Axis.covering(points().mapToDouble(Point::x), 0);
    up = Axis.covering(points().mapToDouble(Point::y), chart.logarithmic ? 1 : 0);
  }

  static String of(Chart chart) {
    return new Svg(chart).draw();
  }

  private String draw() {
    append(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' role='img'"
            + " font-family='Helvetica, Arial, sans-serif' font-size='13'>",
        WIDTH, HEIGHT);
    append("<title>%s</title>", escaped(chart.title));
    append("<rect width='%d' height='%d' fill='white'/>", WIDTH, HEIGHT);
    append("<text x='%d' y='30' font-size='16'>%s</text>", LEFT, escaped(chart.title));
    drawAxes();
    int coloured = 0;
    int grey = 0;
    for (Series series : chart.series) {
      int row = coloured + grey;
      boolean isReference = series.style() == Style.DASHED || series.style() == Style.RINGS;
      drawSeries(
          series,
          isReference ? GREYS.get(grey++ % GREYS.size()) : COLOURS.get(coloured++ % COLOURS.size()),
          TOP + 8 + row * LEGEND_ROW);
    }
    append("</svg>");
    return svg.toString();
  }

  private void drawAxes() {
    for (double tick : up.ticks()) {
      String label = up.label(tick);
      append("<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, y(tick), RIGHT);
      text(
          LEFT - 8,
          y(tick) + 4,
          "end",
          chart.logarithmic ? "10<tspan dy='-6' font-size='10'>" + label + "</tspan>" : label);
    }
    for (double tick : across.ticks()) {
      append("<path d='M%.1f %dv5' stroke='#444'/>", x(tick), BOTTOM);
      text(x(tick), BOTTOM + 20, "middle", across.label(tick));
    }
    append("<path d='M%d %dV%dH%d' fill='none' stroke='#444'/>", LEFT, TOP, BOTTOM, RIGHT);
    text((LEFT + RIGHT) / 2.0, HEIGHT - 14, "middle", escaped(chart.xLabel));
    append(
        "<text transform='translate(22 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        (TOP + BOTTOM) / 2, escaped(chart.yLabel));
  }

  private void drawSeries(Series series, String colour, int legendY) {
    Style style = series.style();
    List<Point> pixels = series.points().stream().map(p -> new Point(x(p.x()), y(p.y()))).toList();
    line(style, colour, pixels);
    pixels.forEach(pixel -> marker(style, colour, pixel));
    line(style, colour, List.of(new Point(RIGHT + 16, legendY), new Point(RIGHT + 42, legendY)));
    marker(style, colour, new Point(RIGHT + 29, legendY));
    text(RIGHT + 50, legendY + 4, "start", escaped(series.name()));
  }

  private void line(Style style, String colour, List<Point> pixels) {
    if (style != Style.RINGS) {
      String stroke =
          style == Style.DASHED ? "stroke-width='1.3' stroke-dasharray='6 4'" : "stroke-width='2'";
      append(
          "<polyline fill='none' stroke='%s' %s stroke-linejoin='round' points='", colour, stroke);
      pixels.forEach(pixel -> append("%.1f,%.1f", pixel.x(), pixel.y()));
      append("'/>");
    }
  }

  private void marker(Style style, String colour, Point pixel) {
    if (style == Style.LINE_WITH_DOTS) {
      append("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", pixel.x(), pixel.y(), colour);
    } else if (style == Style.RINGS) {
      append(
          "<circle cx='%.1f' cy='%.1f' r='7' fill='none' stroke='%s' stroke-width='2'/>",
          pixel.x(), pixel.y(), colour);
    }
  }

  private void text(double x, double y, String anchor, String markup) {
    append("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, markup);
  }

  private double x(double value) {
    return LEFT + across.share(value) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - up.share(value) * (BOTTOM - TOP);
  }

  private Stream<Point> points() {
    return chart.series.stream().flatMap(series -> series.points().stream());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void append(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private static String escaped(String text) {
    return Words.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
