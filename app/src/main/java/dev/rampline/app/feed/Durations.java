package dev.rampline.app.feed;

/** Lengths of time in words. */
final class Durations {
  private Durations() {}

  static String words(long seconds) {
    if (seconds % Clock.HOUR == 0) {
      return seconds / Clock.HOUR + " h";
    }
    return seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
  }
}
