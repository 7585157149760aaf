package dev.rampline.model;

import org.jspecify.annotations.Nullable;

/**
 * Something a schedule could not do: unserved or surplus energy, missing reserve, a missed volume
 * or charge, forced spill.
 *
 * @param interval counted from 1
 */
public record Shortfall(int interval, @Nullable String unit, String what, double amount) {}
