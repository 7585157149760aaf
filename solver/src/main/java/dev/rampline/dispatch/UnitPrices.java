package dev.rampline.dispatch;

/** What one unit earns in each interval, per MWh and per MWth·h. */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
record UnitPrices(double[] power, double[] heat) {}
