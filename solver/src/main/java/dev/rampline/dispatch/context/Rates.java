package dev.rampline.dispatch.context;

/**
 * What a unit's running cost, its emission and its energy each count for in the program, in one
 * interval.
 *
 * @param cost the objective's weight times the price of fuel
 * @param emission the objective's weight plus the prices of budgets on it
 * @param energy per MWh, the prices of budgets on it
 */
public record Rates(double cost, double emission, double energy) {}
