/** A whole problem as one smooth program, and its solves at each stage. Not API. */
@NullMarked
package dev.rampline.dispatch.program;

import org.jspecify.annotations.NullMarked;
