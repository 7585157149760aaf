package dev.rampline.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/**
 * Writes server-sent events on the request's own thread. Javalin's own support serves only a client
 * that asks for them by an exact Accept header, which a plain curl does not.
 */
final class EventWriter {
  /** Only a write finds that the reader has gone; and proxies close a stream that is silent. */
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(5);

  private final OutputStream out;
  private long writtenAtNanos;

  EventWriter(Context request) throws IOException {
    Answers.begin(request, HttpStatus.OK, "text/event-stream").header("X-Accel-Buffering", "no");
    out = request.res().getOutputStream();
    flush();
  }

  /** The JSON must be on one line, so that no text in it can begin a field or an event. */
  void send(String event, byte[] json) throws IOException {
    out.write(("event: " + event + "\ndata: ").getBytes(UTF_8));
    out.write(json);
    out.write("\n\n".getBytes(UTF_8));
    flush();
  }

  void keepAlive() throws IOException {
    if (System.nanoTime() - writtenAtNanos >= LONGEST_SILENCE.toNanos()) {
      out.write(":\n\n".getBytes(UTF_8));
      flush();
    }
  }

  private void flush() throws IOException {
    out.flush();
    writtenAtNanos = System.nanoTime();
  }
}
