/**
 * The small computing model of commitment: machines, their rules, and the system around them. Not
 * API.
 */
@NullMarked
package dev.rampline.dispatch.commitment.fleet;

import org.jspecify.annotations.NullMarked;
