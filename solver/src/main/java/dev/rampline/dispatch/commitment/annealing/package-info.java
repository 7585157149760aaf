/** Improves a commitment by simulated annealing, on quick estimates of its dispatch. Not API. */
@NullMarked
package dev.rampline.dispatch.commitment.annealing;

import org.jspecify.annotations.NullMarked;
