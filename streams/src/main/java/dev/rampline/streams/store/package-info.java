/**
 * What the dispatcher keeps in its state store and sends through its repartition topic. Start at
 * {@link dev.rampline.streams.store.StoredFormat}. Not API.
 */
@NullMarked
package dev.rampline.streams.store;

import org.jspecify.annotations.NullMarked;
