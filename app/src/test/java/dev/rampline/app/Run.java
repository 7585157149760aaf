package dev.rampline.app;

import java.io.PrintWriter;
import java.io.StringWriter;

/** The outcome of a command, run in this process. */
public record Run(int exit, String out, String err) {
  public static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Rampline.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(exit, out.toString(), err.toString());
  }
}
