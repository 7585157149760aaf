/**
 * The prices at which machines, each acting alone, meet load and reserve; their bound, and a dive.
 * Not API.
 */
@NullMarked
package dev.rampline.dispatch.commitment.pricing;

import org.jspecify.annotations.NullMarked;
