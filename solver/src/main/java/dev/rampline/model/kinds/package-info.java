/**
 * The kinds of unit, each declared once. Start at {@link dev.rampline.model.kinds.UnitKind}. Not
 * API.
 */
@NullMarked
package dev.rampline.model.kinds;

import org.jspecify.annotations.NullMarked;
