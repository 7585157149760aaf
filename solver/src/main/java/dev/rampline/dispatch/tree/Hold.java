package dev.rampline.dispatch.tree;

import org.jspecify.annotations.Nullable;

/**
 * One choice held to one side, and the holds before it. Choices are numbered as they were given.
 */
public record Hold(int choice, boolean side, @Nullable Hold earlier) {}
