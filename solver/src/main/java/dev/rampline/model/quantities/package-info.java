/**
 * What goes into a dispatch, what comes out, and what is carried to the next, each declared once.
 * Files, topics, stored state and tables loop over these declarations. Not API.
 */
@NullMarked
package dev.rampline.model.quantities;

import org.jspecify.annotations.NullMarked;
