package dev.rampline.dispatch.commitment.fleet;

/** Power, heat, and what they cost per hour. */
public record OperatingPoint(double mw, double mwth, double cost) {}
