package dev.rampline.app.print;

import java.io.PrintWriter;

/**
 * A progress bar. It is redrawn in place on a terminal, and elsewhere printed every fifth. Not API.
 */
public final class Progress {
  private static final int WIDTH = 30;
  private static final int LOGGED_STEPS = 5;

  private final PrintWriter err;
  private final boolean inPlace;
  private final String what;
  private final int total;
  private int done;

  public Progress(PrintWriter err, boolean inPlace, String what, int total) {
    this.err = err;
    this.inPlace = inPlace;
    this.what = what;
    this.total = total;
  }

  public synchronized void advance() {
    done++;
    if (inPlace || done * LOGGED_STEPS / total > (done - 1) * LOGGED_STEPS / total) {
      int filled = done * WIDTH / total;
      err.print("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] ");
      err.print(done + "/" + total + " " + what);
      err.print(inPlace && done < total ? "\r" : System.lineSeparator());
      err.flush();
    }
  }
}
