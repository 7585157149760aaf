/** A sparse interior-point method for smooth programs. It knows nothing about power. Not API. */
@NullMarked
package dev.rampline.numerics;

import org.jspecify.annotations.NullMarked;
