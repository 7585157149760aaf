package dev.rampline.dispatch.formulation;

/** What one unit earns in each interval, per MWh and per MWth·h. */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record UnitPrices(double[] power, double[] heat) {}
