package dev.rampline.app.embedded;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Checks ports before a server is started on them, since a server's own complaint is obscure. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  private Ports() {}

  /** A loopback port that is free at this moment. */
  public static int free() {
    return requireFree(LOOPBACK, 0, "a free port");
  }

  /**
   * Returns the port, or a free one in place of 0.
   *
   * @param flag the option that chooses the port, for the message
   */
  public static int requireFree(String host, int port, String flag) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(host, port));
      return probe.getLocalPort();
    } catch (IOException error) {
      boolean taken =
          error instanceof BindException && ("" + error.getMessage()).contains("in use");
      throw new IllegalStateException(
          taken
              ? "port %d on %s is taken; stop what uses it, or choose another with %s"
                  .formatted(port, host, flag)
              : "cannot listen on %s:%d (%s): %s".formatted(host, port, flag, error.getMessage()),
          error);
    }
  }
}
