package dev.rampline.app.study.output;

import java.util.ArrayList;
import java.util.List;

/** Keeps text within the width of a terminal. */
final class Lines {
  static final int WIDTH = 120;

  private static final String INDENT = "  ";

  private Lines() {}

  /** Breaks at spaces where it can, and indents every line after the first. */
  static List<String> wrapped(String paragraph) {
    List<String> lines = new ArrayList<>();
    String rest = paragraph;
    while (rest.length() > WIDTH) {
      int space = rest.lastIndexOf(' ', WIDTH);
      int end = space > INDENT.length() ? space : WIDTH;
      lines.add(rest.substring(0, end));
      rest = INDENT + rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  static String cut(String text, int width) {
    return text.length() <= width ? text : text.substring(0, width - 1) + "…";
  }
}
