/** Branch and bound on a linear copy of a program, by the dual simplex method. Not API. */
@NullMarked
package dev.rampline.dispatch.tree;

import org.jspecify.annotations.NullMarked;
