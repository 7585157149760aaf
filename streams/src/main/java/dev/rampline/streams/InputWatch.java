package dev.rampline.streams;

import java.util.function.BooleanSupplier;

/**
 * Tells the dispatcher whether input is waiting in Kafka, which a topology cannot see for itself.
 * Calls come from every stream thread, and never block. Not API.
 */
public interface InputWatch {
  /** Whether the cluster can be reached just now. */
  boolean isConnected();

  /**
   * Marks the input as it stands. The answer turns true, and stays so, once every record that was
   * in an input topic at this call has reached its system's task, on whichever instance.
   */
  BooleanSupplier mark();
}
