/** Finds a table in a JSON document, without holding the document. Not API. */
@NullMarked
package dev.rampline.app.feed.json;

import org.jspecify.annotations.NullMarked;
