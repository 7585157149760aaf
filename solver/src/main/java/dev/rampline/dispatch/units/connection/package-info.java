/** Connections to a wider grid or market. Not API. */
@NullMarked
package dev.rampline.dispatch.units.connection;

import org.jspecify.annotations.NullMarked;
