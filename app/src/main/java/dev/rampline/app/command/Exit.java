package dev.rampline.app.command;

/** The exit codes of every command. */
public final class Exit {
  public static final int DONE = 0;
  public static final int FAILURE = 1;
  public static final int BAD_INPUT = 2;

  /** A schedule was produced, but has a shortfall or breaks a limit. */
  public static final int SHORTFALL = 3;

  private Exit() {}
}
