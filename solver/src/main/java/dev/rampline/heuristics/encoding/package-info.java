/**
 * A problem as a bounded vector: one part for each unit, which repairs its own decisions, and two
 * balances that the parts close together. Not API.
 */
@NullMarked
package dev.rampline.heuristics.encoding;

import org.jspecify.annotations.NullMarked;
