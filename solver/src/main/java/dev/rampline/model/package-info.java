/** Immutable records for power systems, their input series and their schedules. */
@NullMarked
package dev.rampline.model;

import org.jspecify.annotations.NullMarked;
