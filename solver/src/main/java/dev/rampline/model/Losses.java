package dev.rampline.model;

import java.util.List;

/** Kron's loss formula, PᵀBP + b0·P + b00 in MW, over the listed units in that order. */
public record Losses(List<String> units, List<List<Double>> b, List<Double> b0, double b00) {}
