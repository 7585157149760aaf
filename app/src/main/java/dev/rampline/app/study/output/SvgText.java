package dev.rampline.app.study.output;

import dev.rampline.model.internal.Words;
import java.util.Locale;

/** SVG text in the making, with a decimal point in every locale. */
final class SvgText {
  private final StringBuilder lines = new StringBuilder();

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  void add(String pattern, Object... values) {
    lines.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  /** The content must be {@link #escaped} already. */
  void text(double x, double y, String anchor, String content) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, content);
  }

  static String escaped(String text) {
    return Words.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  public String toString() {
    return lines.toString();
  }
}
