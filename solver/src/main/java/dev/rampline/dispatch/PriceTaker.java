package dev.rampline.dispatch;

/** A unit that the search leaves to follow prices, as part of each interval's supply curve. */
non-sealed interface PriceTaker extends PriceResponse {
  /** Adds what the unit would do in one interval at the prices offered. */
  void respond(Offer offer, Response response);
}
