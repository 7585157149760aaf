/** Opens a file as text, whatever its packing and encoding. Not API. */
@NullMarked
package dev.rampline.app.feed.text;

import org.jspecify.annotations.NullMarked;
