/** A Kafka broker and a schema registry inside this process. Not API. */
@NullMarked
package dev.rampline.app.embedded;

import org.jspecify.annotations.NullMarked;
