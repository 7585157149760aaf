package dev.rampline.dispatch.formulation;

/** What units would do at offered prices, added up. */
public final class Response {
  public double mw;
  public double mwth;

  /** The worth of the water and stored energy used beyond what the offer's solution uses. */
  public double storedUsed;

  public void clear() {
    mw = 0;
    mwth = 0;
    storedUsed = 0;
  }
}
