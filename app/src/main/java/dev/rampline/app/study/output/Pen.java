package dev.rampline.app.study.output;

import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.ChartPaints.Paint;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws one series, and its sample in the legend. Points are in pixels. */
record Pen(SvgText svg, Style style, Paint paint) {
  private static final int MARKERS_ON_A_LINE = 5;
  private static final int SAMPLE_HALF_WIDTH = 13;
  private static final int SAMPLE_HALF_HEIGHT = 6;

  /**
   * @param stagger from 0 to 1; shifts the few markers of a line, so that lines that lie on each
   *     other all show theirs
   */
  void draw(List<Point> pixels, double stagger) {
    trace(pixels);
    if (style == Style.LINE) {
      for (int i = 0; i < MARKERS_ON_A_LINE; i++) {
        mark(pixels.get((int) ((i + stagger) / MARKERS_ON_A_LINE * pixels.size())));
      }
    } else {
      pixels.forEach(this::mark);
    }
  }

  void drawSample(Point centre) {
    double left = centre.x() - SAMPLE_HALF_WIDTH;
    double right = centre.x() + SAMPLE_HALF_WIDTH;
    double half = style == Style.AREA || style == Style.REGION ? SAMPLE_HALF_HEIGHT : 0;
    List<Point> box =
        List.of(
            new Point(left, centre.y() - half),
            new Point(right, centre.y() - half),
            new Point(right, centre.y() + half),
            new Point(left, centre.y() + half));
    trace(box.stream().distinct().toList());
    mark(centre);
  }

  private void trace(List<Point> pixels) {
    String element =
        switch (style) {
          case LINE, LINE_WITH_DOTS -> "polyline fill='none' stroke-width='1.8'";
          case DASHED -> "polyline fill='none' stroke-width='1.3' stroke-dasharray='6 4'";
          case AREA -> "polygon fill='currentColor' fill-opacity='0.6' stroke-width='0'";
          case REGION -> "polygon fill='currentColor' fill-opacity='0.15'";
          case DOTS, RINGS -> "";
        };
    if (!element.isEmpty()) {
      svg.add(
          "<%s color='%s' stroke='currentColor' stroke-linejoin='round' points='%s'/>",
          element,
          paint.colour(),
          pixels.stream()
              .map(pixel -> String.format(Locale.ROOT, "%.1f,%.1f", pixel.x(), pixel.y()))
              .collect(Collectors.joining(" ")));
    }
  }

  private void mark(Point pixel) {
    if (style == Style.RINGS) {
      svg.add(
          "<circle cx='%.1f' cy='%.1f' r='7' fill='none' stroke='%s' stroke-width='2'/>",
          pixel.x(), pixel.y(), paint.colour());
    } else if (style == Style.LINE || style == Style.LINE_WITH_DOTS || style == Style.DOTS) {
      svg.add(
          "<path d='M%.1f %.1f%s' fill='%s'/>",
          pixel.x(), pixel.y(), paint.marker().outline, paint.colour());
    }
  }
}
