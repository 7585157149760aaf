/**
 * The Kafka Streams topology that dispatches each interval. Start at {@link
 * dev.rampline.streams.DispatchTopology}.
 */
@NullMarked
package dev.rampline.streams;

import org.jspecify.annotations.NullMarked;
