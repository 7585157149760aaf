package dev.rampline.app.matpower;

import dev.rampline.model.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in MATLAB text. Comments and line continuations count as blanks; line ends do not. */
final class Cursor {
  static final char END = '\0';

  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w]*+");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++(?:\\.(?!\\.\\.)\\d*+)?|\\.\\d++)(?:[eEdD][+-]?\\d++)?");
  private static final Pattern STRING = Pattern.compile("'[^'\\n]*+'|\"[^\"\\n]*+\"");
  private static final Pattern BLOCK_START = Pattern.compile("[%#]\\{\\h*+\\n");
  private static final Pattern BLOCK_EDGE = Pattern.compile("(?m)^\\h*+[%#]([{}])\\h*+$");

  private final String text;
  private final Matcher matcher;
  private int position;
  private int line = 1;

  /** A place to come back to. */
  record Mark(int position, int line) {}

  Cursor(String text) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    matcher = NAME.matcher(this.text);
  }

  int line() {
    return line;
  }

  Mark mark() {
    return new Mark(position, line);
  }

  void reset(Mark mark) {
    position = mark.position;
    line = mark.line;
  }

  /** The next character that is no blank, or {@link #END}. */
  char peek() {
    while (true) {
      char c = at(position);
      if (isBlank(c)) {
        position++;
      } else if (c == '%' || c == '#') {
        moveTo(endOfComment());
      } else if (text.startsWith("...", position)) {
        moveTo(Math.min(endOfLine() + 1, text.length()));
      } else {
        return c;
      }
    }
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    if (found) {
      moveTo(position + 1);
    }
    return found;
  }

  void expect(char expected) {
    if (!take(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  /** Whether the next character has a blank before it. Between brackets, blanks part entries. */
  boolean followsBlank() {
    peek();
    return isBlank(at(position - 1)) || at(position - 1) == '\n';
  }

  /** Whether the next character has a blank after it. */
  boolean precedesBlank() {
    peek();
    return isBlank(at(position + 1));
  }

  /** Takes a name with its fields, such as "mpc.bus"; empty if none comes next. */
  String takeName() {
    StringBuilder name = new StringBuilder(take(NAME));
    while (!name.isEmpty() && at(position) == '.' && Character.isLetter(at(position + 1))) {
      position++;
      name.append('.').append(take(NAME));
    }
    return name.toString();
  }

  /** Takes an unsigned number; empty if none comes next. */
  String takeNumber() {
    return take(NUMBER).replace('d', 'e').replace('D', 'e');
  }

  boolean isAtEndOfStatement() {
    return ";,\n\0".indexOf(peek()) >= 0;
  }

  /** Passes over the rest of a statement, whatever it says. */
  void skipStatement() {
    int firstLine = line;
    int depth = 0;
    while (depth > 0 || !isAtEndOfStatement()) {
      char c = peek();
      if (c == END) {
        throw new BadInputException("line " + firstLine + ": a bracket is never closed");
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (take(STRING).isEmpty()) {
        take(c);
      }
    }
  }

  BadInputException unexpected(String wanted) {
    char next = peek();
    if (next == END || next == '\n') {
      return fault("expected " + wanted + ", but the " + (next == END ? "file" : "line") + " ends");
    }
    String found = text.substring(position, Math.min(endOfLine(), position + 20));
    return fault("expected " + wanted + ", not '" + found.replaceAll("[^!-~]+", " ").strip() + "'");
  }

  BadInputException fault(String cause) {
    return new BadInputException("line " + line + ": " + cause);
  }

  private String take(Pattern pattern) {
    peek();
    if (!isNext(pattern)) {
      return "";
    }
    position = matcher.end();
    return matcher.group();
  }

  private boolean isNext(Pattern pattern) {
    return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
  }

  private int endOfComment() {
    if (isNext(BLOCK_START)) {
      int lineStart = text.lastIndexOf('\n', position) + 1;
      if (text.substring(lineStart, position).isBlank()) {
        return endOfBlockComment(lineStart);
      }
    }
    return endOfLine();
  }

  private int endOfBlockComment(int start) {
    matcher.usePattern(BLOCK_EDGE).region(start, text.length());
    int depth = 0;
    while (matcher.find()) {
      depth += matcher.group(1).equals("{") ? 1 : -1;
      if (depth == 0) {
        return matcher.end();
      }
    }
    return text.length();
  }

  private int endOfLine() {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  private void moveTo(int target) {
    for (; position < target; position++) {
      line += at(position) == '\n' ? 1 : 0;
    }
  }

  private char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : END;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0';
  }
}
