package dev.rampline.model;

/** The numbers from {@code min} to {@code max}. */
public record Range(double min, double max) {}
