package dev.rampline.app.api;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import io.javalin.http.HttpStatus;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;

/**
 * Keeps other sites' pages from a server on loopback. Such a page can point its own name at
 * 127.0.0.1, but its requests still carry that name.
 */
record HostCheck(String bindAddress, boolean isOnLoopback) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost\\.?|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)]?");

  static HostCheck forServerOn(String bindAddress) {
    try {
      return new HostCheck(bindAddress, InetAddress.getByName(bindAddress).isLoopbackAddress());
    } catch (UnknownHostException unknown) {
      throw new BadInputException("--bind: " + Words.quoted(bindAddress) + " is not an address");
    }
  }

  /** Takes the {@code Host} header without its port. The name is never looked up. */
  void require(String host) {
    if (isOnLoopback && !LOOPBACK.matcher(host).matches() && !host.equalsIgnoreCase(bindAddress)) {
      throw new ApiError(
          HttpStatus.FORBIDDEN,
          "the Host header must be localhost or a loopback address, not " + Words.quoted(host));
    }
  }
}
