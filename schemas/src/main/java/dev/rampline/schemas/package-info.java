/** The records on Rampline's topics, and the serde and registry client that carry them. */
@NullMarked
package dev.rampline.schemas;

import org.jspecify.annotations.NullMarked;
