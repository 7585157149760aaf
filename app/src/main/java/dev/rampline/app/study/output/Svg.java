package dev.rampline.app.study.output;

import static dev.rampline.app.study.output.SvgText.escaped;

import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Series;
import java.util.List;
import java.util.stream.Stream;

/** Lays out a chart. It measures no text, so it needs no fonts and no display. */
final class Svg {
  private static final int LEFT = 104;
  private static final int RIGHT = 640;
  private static final int TOP = 50;
  private static final int BOTTOM = 410;
  private static final int LEAST_WIDTH = 860;
  private static final int LEAST_HEIGHT = 470;
  private static final int MARKER_ROOM = 8;
  private static final int LEGEND_ROW = 22;
  private static final int LEGEND_TEXT = RIGHT + 50;

  /** Generous, so that no title or name is cut off at the edge. */
  private static final int LETTER_WIDTH = 8;

  private final SvgText svg = new SvgText();
  private final Chart chart;
  private final Axis across;
  private final Axis up;

  private Svg(Chart chart) {
    this.chart = chart;
    across = Axis.covering(points().mapToDouble(Point::x), 0);
    up =
        Axis.covering(
            points().mapToDouble(point -> Math.min(point.y(), chart.ceiling)),
            chart.logarithmic ? 1 : 0);
  }

  static String of(Chart chart) {
    return new Svg(chart).draw();
  }

  private String draw() {
    int height = Math.max(LEAST_HEIGHT, legendY(chart.series.size()));
    svg.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' role='img'"
            + " font-family='Helvetica, Arial, sans-serif' font-size='13'>",
        width(), height);
    svg.add("<title>%s</title>", escaped(chart.title));
    svg.add("<rect width='%d' height='%d' fill='white'/>", width(), height);
    svg.add("<text x='%d' y='30' font-size='16'>%s</text>", LEFT, escaped(chart.title));
    drawAxes();
    drawSeries();
    svg.add("</svg>");
    return svg.toString();
  }

  private int width() {
    int longestName = chart.series.stream().mapToInt(each -> each.name().length()).max().orElse(0);
    int title = LEFT + LETTER_WIDTH * chart.title.length();
    return Math.max(LEAST_WIDTH, Math.max(title, LEGEND_TEXT + LETTER_WIDTH * longestName));
  }

  private void drawAxes() {
    for (double tick : up.ticks()) {
      String label = up.label(tick);
      svg.add("<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, y(tick), RIGHT);
      svg.text(
          LEFT - 8,
          y(tick) + 4,
          "end",
          chart.logarithmic ? "10<tspan dy='-6' font-size='10'>" + label + "</tspan>" : label);
    }
    for (double tick : across.ticks()) {
      svg.add("<path d='M%.1f %dv5' stroke='#444'/>", x(tick), BOTTOM);
      svg.text(x(tick), BOTTOM + 20, "middle", across.label(tick));
    }
    svg.add("<path d='M%d %dV%dH%d' fill='none' stroke='#444'/>", LEFT, TOP, BOTTOM, RIGHT);
    svg.text((LEFT + RIGHT) / 2.0, BOTTOM + 46, "middle", escaped(chart.xLabel));
    svg.add(
        "<text transform='translate(22 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        (TOP + BOTTOM) / 2, escaped(chart.yLabel));
  }

  private void drawSeries() {
    svg.add(
        "<clipPath id='plot'><rect y='%d' width='%d' height='%d'/></clipPath>",
        TOP - MARKER_ROOM, width(), BOTTOM);
    ChartPaints paints = new ChartPaints(chart.series);
    for (int row = 0; row < chart.series.size(); row++) {
      Series series = chart.series.get(row);
      Pen pen = new Pen(svg, series.style(), paints.of(series));
      List<Point> pixels =
          series.points().stream().map(point -> new Point(x(point.x()), y(point.y()))).toList();
      svg.add("<g clip-path='url(#plot)'>");
      pen.draw(pixels, (row + 0.5) / chart.series.size());
      svg.add("</g>");
      pen.drawSample(new Point(RIGHT + 29, legendY(row)));
      svg.text(LEGEND_TEXT, legendY(row) + 4, "start", escaped(series.name()));
    }
  }

  private static int legendY(int row) {
    return TOP + 8 + row * LEGEND_ROW;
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
}
