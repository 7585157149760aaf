package dev.rampline.app.print;

/** A price as people are shown it. A solver gives free power a price such as -1e-8, not 0. */
public final class ShownPrice {
  /** Prices are per MWh, so they do not shrink with the system. */
  private static final double LEAST_PRICE = 1e-6;

  private ShownPrice() {}

  public static double of(double price) {
    return Math.abs(price) < LEAST_PRICE ? 0 : price;
  }

  /** To the digits that its own size calls for. */
  public static String text(double price) {
    return Digits.ofColumn(of(price)).format(price);
  }
}
