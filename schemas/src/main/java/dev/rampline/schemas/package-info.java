/**
 * The records on Rampline's topics, and the serde and registry client that carry them.
 *
 * <p>Classes are {@code @NullMarked} one by one, since those that Avro generates here do not say
 * which of their fields may be null. Their schemas do.
 */
package dev.rampline.schemas;
