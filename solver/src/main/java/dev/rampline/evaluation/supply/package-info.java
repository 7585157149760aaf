/** The laws of the power that wind, sun and vehicle fleets really have. Not API. */
@NullMarked
package dev.rampline.evaluation.supply;

import org.jspecify.annotations.NullMarked;
