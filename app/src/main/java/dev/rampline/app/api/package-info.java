/** The HTTP API, which writes to the input topics and follows the outputs. Not API. */
@NullMarked
package dev.rampline.app.api;

import org.jspecify.annotations.NullMarked;
