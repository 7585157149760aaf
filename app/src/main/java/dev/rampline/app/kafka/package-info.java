/** Connections, clients and topics of a Kafka cluster, for the commands. Not API. */
@NullMarked
package dev.rampline.app.kafka;

import org.jspecify.annotations.NullMarked;
