package dev.rampline.dispatch.formulation;

/** A unit that the search leaves to follow prices, as part of each interval's supply curve. */
public non-sealed interface PriceTaker extends PriceResponse {
  /** Adds what the unit would do in one interval at the prices offered. */
  void respond(Offer offer, Response response);
}
