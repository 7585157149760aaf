package dev.rampline.app.feed.time;

/** Lengths of time in words. */
public final class Durations {
  private Durations() {}

  public static String words(long seconds) {
    if (seconds % TimeOfDay.HOUR == 0) {
      return seconds / TimeOfDay.HOUR + " h";
    }
    return seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
  }
}
