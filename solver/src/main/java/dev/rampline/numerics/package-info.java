/**
 * A sparse interior-point method for smooth programs, and a dual simplex method for linear ones.
 * They know nothing about power. Not API.
 */
@NullMarked
package dev.rampline.numerics;

import org.jspecify.annotations.NullMarked;
