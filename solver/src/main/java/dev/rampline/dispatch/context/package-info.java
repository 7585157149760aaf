/** What a formulation is built with: its program, scales, slacks, limits and rounding. Not API. */
@NullMarked
package dev.rampline.dispatch.context;

import org.jspecify.annotations.NullMarked;
