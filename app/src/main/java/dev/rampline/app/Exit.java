package dev.rampline.app;

/** The exit codes of every command. */
final class Exit {
  static final int DONE = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;

  /** A schedule was produced, but has a shortfall or breaks a limit. */
  static final int SHORTFALL = 3;

  private Exit() {}
}
