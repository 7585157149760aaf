/** Solvers by name, the front between cost and emission, and its best compromise. */
@NullMarked
package dev.rampline.solvers;

import org.jspecify.annotations.NullMarked;
