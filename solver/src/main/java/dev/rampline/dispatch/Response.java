package dev.rampline.dispatch;

/** What units would do at offered prices, added up. */
final class Response {
  double mw;
  double mwth;

  /** The worth of the water and stored energy used beyond what the offer's solution uses. */
  double storedUsed;

  void clear() {
    mw = 0;
    mwth = 0;
    storedUsed = 0;
  }
}
