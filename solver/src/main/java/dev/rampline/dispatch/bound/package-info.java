/** Lagrangian lower bounds on the cost of any schedule. Not API. */
@NullMarked
package dev.rampline.dispatch.bound;

import org.jspecify.annotations.NullMarked;
