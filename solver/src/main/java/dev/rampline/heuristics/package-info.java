/** The papers' population algorithms, as solvers over one encoding of a problem. */
@NullMarked
package dev.rampline.heuristics;

import org.jspecify.annotations.NullMarked;
