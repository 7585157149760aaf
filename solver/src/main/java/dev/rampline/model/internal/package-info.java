/** Checks, JSON and text that the model's packages share. Not API. */
@NullMarked
package dev.rampline.model.internal;

import org.jspecify.annotations.NullMarked;
