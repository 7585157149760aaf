/**
 * Places the stepped units against the residual demand, by dynamic programming and beam search. Not
 * API.
 */
@NullMarked
package dev.rampline.dispatch.steps;

import org.jspecify.annotations.NullMarked;
